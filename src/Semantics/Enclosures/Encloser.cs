using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Enclosures;

/// <summary>
/// Bounds a canonical expression over ranges of its variables, in interval arithmetic. The bounds hold at each point where every
/// root, logarithm and function in it is real. What has no rule, or holds a complex number, may be any real number.
/// </summary>
internal sealed class Encloser(Symbol variable, AlgebraContext context) : TreeWalk<Enclosure>
{
    private const double KernelError = 1e-14;

    private readonly ConstantEnclosures _constants = new(context);
    private readonly HornerForms _polynomials = new(variable, context);

    // An expansion repeats its argument, so nested calls would otherwise cost twice as much with each level.
    private readonly Dictionary<Expr, Enclosure> _calls = [];

    private Enclosure _range = Enclosure.Line;
    private bool _metComplex;

    /// <summary>Signs that sums are known to have. They keep a rounded end of the range from crossing a pole.</summary>
    public Func<Expr, int>? KnownSign { get; init; }

    /// <summary>The ranges of other variables. One that has none takes every value that its assumption allows.</summary>
    public IReadOnlyDictionary<Symbol, Enclosure>? OtherRanges { get; init; }

    protected override Enclosure Unknown => Enclosure.Line;

    public Enclosure Of(Expr expr, Enclosure range)
    {
        Enter(range);
        var values = Of(expr);
        return _metComplex ? Enclosure.Line : values;
    }

    public Enclosure OfConstant(Expr constant) => _constants.Of(constant) ?? Enclosure.Line;

    /// <summary>Whether it is certain to have a real value at every point of the range, and to be continuous there.</summary>
    public bool IsContinuous(Expr expr, Enclosure range)
    {
        Enter(range);
        return IsContinuous(expr) && !_metComplex;
    }

    public override Enclosure Of(Expr expr)
    {
        if (!expr.HasSymbols)
            return _constants.Of(expr) ?? MeetComplex();
        if (expr is Sum)
            return Narrowed(expr, base.Of(expr));
        if (expr is not Call)
            return base.Of(expr);

        if (!_calls.TryGetValue(expr, out var values))
            _calls[expr] = values = base.Of(expr);
        return values;
    }

    protected override Enclosure OfNumber(Rational value) => OfConstant(Canonical.Num(value));

    protected override Enclosure OfApproximation(Approximation approximation) => OfConstant(approximation);

    protected override Enclosure OfConstant(ConstantKind kind) => OfConstant(new Constant(kind));

    protected override Enclosure OfSymbol(Symbol symbol)
    {
        if (symbol == variable)
            return _range;
        if (OtherRanges is not null && OtherRanges.TryGetValue(symbol, out var range))
            return range;

        return symbol.Assumption switch
        {
            Assumption.Positive => new Enclosure(0, double.PositiveInfinity),
            Assumption.Complex => MeetComplex(),
            _ => Enclosure.Line,
        };
    }

    protected override Enclosure Add(Enclosure left, Enclosure right) => left + right;

    protected override Enclosure Multiply(Enclosure left, Enclosure right) => left * right;

    protected override Enclosure OfPower(Power power)
    {
        var @base = Of(power.Base);
        if (power.Exponent is Number { Value: var rational })
            return @base.Pow(rational);

        // A negative base has real powers at scattered exponents, of both signs.
        if (@base.Lower < 0 && (power.Exponent.HasSymbols || power.Exponent.Any(static node => node is Call)))
            return Enclosure.Line;

        var exponent = Of(power.Exponent);
        var ofPositive = (exponent * @base.Log()).Exp();
        return @base.StrictSign == 0 && exponent.Upper > 0 ? ofPositive.Hull(default) : ofPositive;
    }

    protected override Enclosure? ByKernel(Call call, Enclosure[] arguments)
    {
        var function = call.Function;
        if (Array.Exists(arguments, argument => argument.IsEmpty))
            return Enclosure.Empty;
        if (function.IntervalKernel is { } kernel)
            return kernel(arguments);
        if (!function.IsMonotonic || function.Kernel is null)
            return null;

        var first = function.Kernel(Array.ConvertAll(arguments, argument => argument.Lower));
        var last = function.Kernel(Array.ConvertAll(arguments, argument => argument.Upper));
        if (double.IsNaN(first) || double.IsNaN(last))
            return Enclosure.Line;

        var ends = new Enclosure(Math.Min(first, last), Math.Max(first, last));
        return function.IsIntegerValued ? ends : ends.Widened(KernelError);
    }

    protected override Sign SignOfDifference(Expr left, Expr right) =>
        left.IsScalar && right.IsScalar && (Of(left) + -Of(right)) is { IsEmpty: false } difference ? difference.Signs : Sign.Any;

    protected override Enclosure Either(Enclosure first, Enclosure second) => first.Hull(second);

    private void Enter(Enclosure range)
    {
        (_range, _metComplex) = (range, false);
        _calls.Clear();
    }

    private Enclosure MeetComplex()
    {
        _metComplex = true;
        return Enclosure.Line;
    }

    private Enclosure Narrowed(Expr sum, Enclosure values)
    {
        if (values.StrictSign == 0 && _polynomials.Of(sum, _range, OfConstant) is { } nested)
            values = values.Within(nested.Lower, nested.Upper);

        return values.StrictSign != 0 ? values : KnownSign?.Invoke(sum) switch
        {
            > 0 => values.Within(0, double.PositiveInfinity),
            < 0 => values.Within(double.NegativeInfinity, 0),
            _ => values,
        };
    }

    private bool IsContinuous(Expr expr)
    {
        StackGuard.Check();
        if (!expr.HasSymbols)
            return _constants.Of(expr) is not null;
        if (expr is Piecewise cases)
            return ThreeValuedLogic.Choose(cases, Holds) is { } chosen && IsContinuous(chosen);
        if (expr is Symbol)
            return !Of(expr).IsEmpty;

        return expr is Sum or Product or Power or Call
            && expr.Operands.All(IsContinuous)
            && NodeDomains.DomainOf(expr, context) is { Integers.IsEmpty: true } domain
            && domain.Poles.Concat(domain.Jumps).All(part => Of(part).StrictSign != 0)
            && domain.BranchCuts.All(part => Of(part).Lower >= 0)
            && domain.Steps.All(part => HoldsNoInteger(Of(part)))
            && domain.PolesFromZeroDown.All(part => Of(part).Lower > 0 || HoldsNoInteger(Of(part)));
    }

    private static bool HoldsNoInteger(Enclosure values) => Math.Floor(values.Upper) < Math.Ceiling(values.Lower);
}
