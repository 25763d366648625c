using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Continues a real function to a box of complex values of one variable. A bounded result proves that it is analytic there.
/// </summary>
/// <param name="variable">The variable that leaves the real line.</param>
/// <param name="context">The budget.</param>
/// <param name="depth">How many derivatives deep this one is at work for another.</param>
internal sealed class BoxEncloser(Symbol variable, AlgebraContext context, int depth = 0) : TreeWalk<ComplexBox>
{
    private const int MaxDepth = 3;

    private readonly Dictionary<Expr, ComplexBox> _calls = [];
    private readonly Dictionary<Call, Expr?> _expansions = [];
    private readonly Dictionary<FunctionDefinition, Expr?> _derivatives = [];
    private ComplexBox _box;

    /// <summary>The real ranges of other variables.</summary>
    public IReadOnlyDictionary<Symbol, Enclosure>? OtherRanges { get; init; }

    /// <summary>The kernels of functions that were made for one integral.</summary>
    public IReadOnlyDictionary<FunctionDefinition, Func<ComplexBox, ComplexBox>>? OwnKernels { get; init; }

    protected override ComplexBox Unknown => ComplexBox.Unknown;

    private Encloser Reals => field ??= new Encloser(variable, context) { OtherRanges = OtherRanges };

    private BoxEncloser Slopes => field ??= new BoxEncloser(variable, context, depth + 1);

    public ComplexBox Of(Expr expr, ComplexBox box)
    {
        _box = box;
        _calls.Clear();
        return Of(expr);
    }

    public override ComplexBox Of(Expr expr)
    {
        if (!expr.DependsOn(variable))
            return new ComplexBox(Reals.Of(expr, _box.Real), 0);
        if (expr is not Call)
            return base.Of(expr);

        if (!_calls.TryGetValue(expr, out var values))
            _calls[expr] = values = base.Of(expr);
        return values;
    }

    protected override ComplexBox OfNumber(Rational value) => Of(Canonical.Num(value));

    protected override ComplexBox OfApproximation(Approximation approximation) => Of(approximation);

    protected override ComplexBox OfConstant(ConstantKind kind) => Of(new Constant(kind));

    protected override ComplexBox OfSymbol(Symbol symbol) => _box;

    protected override ComplexBox Add(ComplexBox left, ComplexBox right) => left + right;

    protected override ComplexBox Multiply(ComplexBox left, ComplexBox right) => left * right;

    protected override ComplexBox OfPower(Power power) => power.Exponent is Number exponent
        ? Of(power.Base).Pow(exponent.Value)
        : (Of(power.Exponent) * Of(power.Base).Log()).Exp();

    protected override ComplexBox? ByKernel(Call call, ComplexBox[] arguments)
    {
        if (Array.Exists(arguments, argument => argument.Real.IsEmpty || double.IsNaN(argument.Height)))
            return Unknown;
        if (call.IsNonSmooth)
            return CalculusErrors.Attempt(() => NonSmooth.Decide(call, ProvenSign)) is { } branch ? Of(branch) : Unknown;
        if (arguments is [var only] && ByOwnKernel(call, only) is { } values)
            return values;

        if (!_expansions.TryGetValue(call, out var expansion))
            _expansions[call] = expansion = call.RealExpansion;
        return expansion is not null ? Of(expansion) : ByDerivative(call.Function, arguments);
    }

    protected override Sign SignOfDifference(Expr left, Expr right) =>
        left.IsScalar && right.IsScalar && (Of(left) + -Of(right)).Real.StrictSign is not 0 and var sign
            ? Signs.FromInt(sign)
            : Sign.Any;

    private int ProvenSign(Expr value) =>
        Of(value).Real.StrictSign is not 0 and var sign ? sign : throw CalculusErrors.Undecided();

    /// <summary>The functions whose derivatives lead to no simpler ones.</summary>
    private ComplexBox? ByOwnKernel(Call call, ComplexBox argument) =>
        call.Is(Functions.Sin) ? argument.Sin()
        : call.Is(Functions.Cos) ? argument.Cos()
        : call.Is(Functions.Ln) ? argument.Log()
        : call.Is(Functions.Factorial) ? (argument + Of(Canonical.One)).Gamma(RealValues(call.Function, argument))
        : OwnKernels?.GetValueOrDefault(call.Function)?.Invoke(argument);

    private ComplexBox ByDerivative(FunctionDefinition function, ComplexBox[] arguments)
    {
        if (arguments is not [var argument] || depth == MaxDepth)
            return Unknown;

        if (!_derivatives.TryGetValue(function, out var derivative))
            _derivatives[function] = derivative = DerivativeOf(function);
        return derivative is null ? Unknown : argument.Continued(RealValues(function, argument), Slopes.Of(derivative, argument));
    }

    private Expr? DerivativeOf(FunctionDefinition function) =>
        function.Derivative?.Invoke([variable.Assuming(Assumption.Real)], 0) is { } derivative
            ? context.TryEvaluate(derivative)
            : null;

    private Enclosure RealValues(FunctionDefinition function, ComplexBox argument)
    {
        var call = new Call(function, variable);
        return Reals.IsContinuous(call, argument.Real) ? Reals.Of(call, argument.Real) : Enclosure.Empty;
    }
}
