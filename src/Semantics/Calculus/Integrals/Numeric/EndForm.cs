using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Rewrites a function of a small positive variable so that nothing in it cancels or overflows as that tends to 0. Each sum gives
/// up its greatest power and exponential, and each part that vanishes, such as 1 - cos x, gives up its power of x.
/// </summary>
internal sealed class EndForm(Symbol variable, AlgebraContext context)
{
    private const int MaxRootOrder = 12;
    private const double Near = 1e-12;

    private readonly Dictionary<(Expr Part, bool ShowsZeros), Expr> _known = [];
    private readonly Dictionary<Expr, Expr> _meanings = [];
    private readonly Dictionary<FunctionDefinition, Func<ComplexBox, ComplexBox>> _kernels = [];

    /// <summary>The complex kernels of the functions that the rewriting brought in.</summary>
    public IReadOnlyDictionary<FunctionDefinition, Func<ComplexBox, ComplexBox>> Kernels => _kernels;

    private BoxEncloser Boxes => field ??= new BoxEncloser(variable, context) { OwnKernels = _kernels };

    /// <summary>A function with the same integral from 0 to 1. Roots of the variable are cleared by a substitution.</summary>
    public Expr Integrand(Expr function)
    {
        if (IsAnalyticAtZero(function))
            return function;

        var form = Simplest(function);
        var order = form.PartsWith(variable).Select(ExponentOfVariable).Append(1).CommonMeasure(context).Reciprocal();
        return order.IsOne || order > MaxRootOrder
            ? form
            : Simplest(order * Pow(variable, order - 1) * function.With(variable, Pow(variable, order), context));
    }

    /// <summary>Series are costly, so the zeros of a numerator are only looked at where a denominator has one.</summary>
    private Expr Simplest(Expr function)
    {
        var form = Rewritten(function, showsZeros: false);
        var hasPole = form.PartsWith(variable).Any(part => ExponentOfVariable(part).Sign < 0);
        return hasPole ? Rewritten(function, showsZeros: true) : form;
    }

    private bool IsAnalyticAtZero(Expr function) => double.IsFinite(ValuesAtZero(function).Magnitude);

    private bool MayVanish(Expr part) => new Encloser(variable, context).Of(part, new Enclosure(0, Near)).StrictSign == 0;

    private ComplexBox ValuesAtZero(Expr function) => Boxes.Of(function, ComplexBox.AroundZero(Near));

    private Expr Rewritten(Expr expr, bool showsZeros)
    {
        if (expr is Symbol || !expr.DependsOn(variable))
            return expr;

        context.Step();
        if (_known.TryGetValue((expr, showsZeros), out var known))
            return known;
        return _known[(expr, showsZeros)] = IsAnalyticAtZero(expr) ? OfAnalytic(expr, showsZeros) : OfSingular(expr, showsZeros);
    }

    private Expr OfAnalytic(Expr expr, bool showsZeros)
    {
        if (!showsZeros || ValuesAtZero(expr).Real.StrictSign != 0)
            return expr;
        return expr is Sum or Call ? Deflated(expr) : expr.MapCanonical(operand => Rewritten(operand, showsZeros), context);
    }

    private Expr OfSingular(Expr expr, bool showsZeros)
    {
        if (expr is Call call && (call.RealExpansion ?? ShowingItsEnd(call)) is { } plainer)
            return Rewritten(plainer, showsZeros);

        // A root, a fraction or a logarithm may owe its singularity to a zero of what is under it.
        var isUnder = NodeDomains.DomainOf(expr, context) is { } domain
            && domain.Poles.Concat(domain.BranchCuts).Concat(domain.Corners).Any(MayVanish);
        var mapped = expr.MapCanonical(operand => Rewritten(operand, showsZeros || isUnder), context);
        return mapped switch
        {
            Sum => OfSum(mapped, showsZeros),
            Call when showsZeros => Deflated(mapped),
            Power power when !power.Exponent.DependsOn(variable) => OfPower(power),
            _ => mapped,
        };
    }

    /// <summary>
    /// A form of the call that shows how it behaves at a singularity or at infinity, if its declaration has one.
    /// </summary>
    private Expr? ShowingItsEnd(Call call)
    {
        if (call.Operands is not [var argument])
            return null;
        if (IsAnalyticAtZero(argument))
            return call.Function.NearSingularity?.Invoke(argument, argument.With(variable, Zero, context));

        var values = new Encloser(variable, context).Of(argument, new Enclosure(0, 1));
        var isEndless = values is { IsBounded: false, StrictSign: not 0 };
        var form = isEndless ? call.Function.AtInfinity?.Invoke(argument, values.StrictSign) : null;
        return form is not null && NumericValues.IsComputable(form, variable) ? form : null;
    }

    private Expr OfSum(Expr sum, bool showsZeros)
    {
        var lowest = sum.Terms.Min(ExponentOfVariable);
        var steepest = sum.Terms.Select(SingularExponential).MaxBy(SizeOfExponent)!;
        var common = Pow(variable, lowest) * steepest;
        var rest = Add(sum.Terms.Select(term => term / common), context);
        return common * (showsZeros ? Deflated(rest) : rest);

        double SizeOfExponent(Expr exponential) => exponential is Power power
            ? new Encloser(variable, context).Of(power.Exponent, Enclosure.Exactly(Near)).Middle
            : 0;
    }

    private Expr OfPower(Power power)
    {
        var common = Pow(variable, ExponentOfVariable(power.Base));
        return Pow(common, power.Exponent, context) * Pow(power.Base / common, power.Exponent, context);
    }

    private Rational ExponentOfVariable(Expr term)
    {
        var power = term.Factors.FirstOrDefault(factor => factor.AsPower.Base == variable);
        return power?.AsPower.Exponent is Number exponent ? exponent.Value : 0;
    }

    private Expr SingularExponential(Expr term) =>
        term.Factors.OfType<Power>().FirstOrDefault(power => power.Base == E && !IsAnalyticAtZero(power.Exponent)) ?? (Expr)One;

    private Expr Deflated(Expr function)
    {
        var values = ValuesAtZero(function);
        if (function is not (Sum or Call) || !double.IsFinite(values.Magnitude) || values.Real.StrictSign != 0)
            return function;

        var meaning = function.RewriteCanonical(part => _meanings.GetValueOrDefault(part), context);
        if (DeflatedFunction.From(function, meaning, variable, _kernels, context) is not { } deflated)
            return function;

        var definition = new FunctionDefinition(context.FreshSymbol().Parts) { IntervalKernel = x => deflated.Over(x[0]) };
        var quotient = new Call(definition, variable);
        _kernels[definition] = deflated.Over;
        _meanings[quotient] = meaning / Pow(variable, deflated.Order);
        return Pow(variable, deflated.Order) * quotient;
    }
}
