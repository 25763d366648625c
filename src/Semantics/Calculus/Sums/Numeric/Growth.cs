using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Encloses a canonical function of one variable from some point to infinity. Plain intervals make x/(x+1) any positive number
/// there, so each value is kept as an interval times an exact scale such as x²eˣ, and scales cancel exactly.
/// </summary>
internal sealed partial class Growth(
    Symbol variable, double start, AlgebraContext context, IReadOnlyDictionary<Symbol, Enclosure>? otherRanges = null)
{
    /// <summary>From here on, ln ln ln x is positive.</summary>
    public const int LeastStart = 16;

    private const int MaxNesting = 40;

    // The exponential of a larger term would leave too little of the range of doubles.
    private const int MostInFactor = 100;

    private static readonly Enclosure Unit = new(1, 1);

    private readonly Dictionary<Expr, Scaled> _known = [];
    private readonly Symbol _argument = context.FreshSymbol();
    private readonly Encloser _encloser = new(variable, context) { OtherRanges = otherRanges };
    private int _nesting;

    /// <summary>All values from the start on. A finite result also proves that no part has a pole or leaves the reals.</summary>
    public Enclosure RangeOf(Expr expr) => CalculusErrors.Attempt<Enclosure?>(() => Range(expr)) ?? Enclosure.Line;

    /// <summary>1 or -1 if every value from the start on has that sign, and otherwise 0.</summary>
    public int SignOf(Expr expr) => CalculusErrors.Attempt(() => Of(expr).Factor.StrictSign);

    /// <summary>
    /// Bounds on the integral from the start on, which prove that it converges if they are finite. With k = -1 - xS′/S for the
    /// function's scale S, the integral of kS is xS at the start.
    /// </summary>
    public Enclosure IntegralOf(Expr function) => CalculusErrors.Attempt<Enclosure?>(() =>
    {
        var (factor, exponent) = Of(function);
        var slope = Differentiator.Differentiate(exponent, variable, context);
        var decay = -(Unit + Range(Add(slope.Terms.Select(term => variable * term))));
        var atStart = _encloser.Of(exponent + Ln(variable), Enclosure.Exactly(start)).Exp();
        return decay.Lower > 0 && !atStart.IsEmpty ? factor * atStart * decay.Pow(-Rational.One) : null;
    }) ?? Enclosure.Line;

    private Enclosure Range(Expr expr)
    {
        context.Step();
        return !expr.DependsOn(variable) || IsIteratedLogarithm(expr.SplitFactors(variable).Dependent)
            ? _encloser.Of(expr, new Enclosure(start, double.PositiveInfinity))
            : Range(Of(expr));
    }

    private Enclosure Range(Scaled value) => value.Factor * RangeOfExponent(value.Exponent).Exp();

    private bool IsIteratedLogarithm(Expr expr) =>
        expr == variable || (expr is Call call && call.Is(Functions.Ln) && IsIteratedLogarithm(call.Operands[0]));

    private Enclosure RangeOfExponent(Expr exponent)
    {
        var termwise = exponent.Terms.Select(Range).Aggregate((total, term) => total + term);
        if (termwise.Lower > double.NegativeInfinity || termwise.Upper < double.PositiveInfinity)
            return termwise;

        var varying = Add(exponent.Terms.Where(term => term.DependsOn(variable)));
        if (!varying.Terms.All(term => IsIteratedLogarithm(term.SplitFactors(variable).Dependent)))
            return Range(varying) + Range(exponent - varying);

        // Comparing logarithms by their scales would lead to ever deeper ones. Their slopes are simpler than they are.
        var first = _encloser.Of(exponent, new Enclosure(start, start));
        return Of(Differentiator.Differentiate(varying, variable, context)).Factor.StrictSign switch
        {
            > 0 => first with { Upper = double.PositiveInfinity },
            < 0 => first with { Lower = double.NegativeInfinity },
            _ => Enclosure.Line,
        };
    }

    private Scaled Of(Expr expr)
    {
        if (_known.TryGetValue(expr, out var known))
            return known;

        context.Step();
        try
        {
            var value = ++_nesting <= MaxNesting ? OfNode(expr) : throw CalculusErrors.Undecided();
            return _known[expr] = value.Factor.IsBounded ? value : throw CalculusErrors.Undecided();
        }
        finally
        {
            _nesting--;
        }
    }

    private Scaled OfNode(Expr expr) => expr switch
    {
        _ when !expr.DependsOn(variable) => new(Range(expr), Zero),
        _ when IsIteratedLogarithm(expr) && Range(expr).Lower > 0 => new(Unit, Ln(expr)),
        Sum => OfSum(expr),
        Product => expr.Operands.Select(Of).Aggregate(Times),
        Power { Exponent.HasSymbols: false } power => OfConstantPower(Of(power.Base), power.Exponent),
        Power { Base.IsNegative: true } power when power.Exponent.With(variable, Whole, context).IsInteger =>
            Times(new Scaled(new Enclosure(-1, 1), Zero), Of(Pow(-power.Base, power.Exponent))),
        Power power => Exponential(power.Exponent * LogarithmOf(power.Base)),
        Call { Primes: 0 } call => OfCall(call, call.Operands[0]),
        _ => throw CalculusErrors.Undecided(),
    };

    private Symbol Whole => variable.Assuming(Assumption.Integer);

    private static Scaled Times(Scaled left, Scaled right) => new(left.Factor * right.Factor, left.Exponent + right.Exponent);

    private Scaled Plus(Scaled left, Scaled right)
    {
        var gap = RangeOfExponent(right.Exponent - left.Exponent);
        return gap.Upper <= -gap.Lower
            ? left with { Factor = left.Factor + right.Factor * gap.Exp() }
            : right with { Factor = right.Factor + left.Factor * (-gap).Exp() };
    }

    private Scaled OfConstantPower(Scaled @base, Expr exponent) =>
        new(Image(Pow(_argument, exponent), @base.Factor), Expander.Expand(exponent * @base.Exponent, context));

    /// <summary>The terms of the exponent that stay bounded go into the interval, so that they do not hide the scale.</summary>
    private Scaled Exponential(Expr exponent)
    {
        var terms = Expander.Expand(exponent, context).Terms
            .ToLookup(term => term.HasSymbols && Range(term).Abs().Upper < MostInFactor);
        return new(terms[true].Aggregate(Unit, (factor, term) => factor * Range(term).Exp()), Add(terms[false]));
    }

    /// <summary>The logarithm of a positive value, as that of its scale plus a bounded rest.</summary>
    private Expr LogarithmOf(Expr value)
    {
        var scaled = Of(value);
        if (scaled.Factor.StrictSign <= 0)
            throw CalculusErrors.Undecided();
        return scaled.Exponent + Ln(value * Exp(Add(-scaled.Exponent)));
    }

    /// <summary>A function whose values are some number of the interval times e to the exponent.</summary>
    private readonly record struct Scaled(Enclosure Factor, Expr Exponent);
}
