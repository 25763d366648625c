using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Bounds a real function between 0 and a small width, where it may be unbounded, as a scale times an interval. The scales are
/// products of powers, logarithms and exponentials. They are kept exact, so they cancel where intervals would give ∞/∞.
/// </summary>
/// <param name="variable">The positive variable that tends to 0.</param>
/// <param name="otherRanges">The ranges of other variables. Every bound holds for each of their values.</param>
/// <param name="context">The budget.</param>
internal sealed class GrowthBounds(Symbol variable, IReadOnlyDictionary<Symbol, Enclosure> otherRanges, AlgebraContext context)
{
    private const int MaxNestedSlopes = 6;

    private readonly Encloser _encloser = new(variable, context) { OtherRanges = otherRanges };
    private readonly Dictionary<Expr, Expr> _slopes = [];
    private readonly Dictionary<Expr, Growth> _known = [];
    private Enclosure _width;
    private int _nestedSlopes;

    private static Enclosure Unit => Enclosure.Exactly(1);

    /// <summary>
    /// Bounds on the integral from 0, which prove that it converges if they are finite. With k = 1 + xS′/S for the scale S, the
    /// integral of kS is xS at the upper end.
    /// </summary>
    public Enclosure IntegralUpTo(double width, Expr function)
    {
        _width = Enclosure.Exactly(width);
        _known.Clear();
        var (logarithm, factor) = Of(function);
        var slope = SlopeOf(logarithm);
        var power = Unit + RangeOf(Scaled(variable, slope));
        if (!(power.Lower > 0) || !Of(slope).Factor.IsBounded)
            return Enclosure.Line;
        return factor * AtWidth(logarithm + Ln(variable)).Exp() * power.Pow(-Rational.One);
    }

    private static Expr Scaled(Expr factor, Expr sum) => Add(sum.Terms.Select(term => factor * term));

    private static Growth Bounded(Enclosure values) => new(Zero, values);

    private static Growth Times(Growth left, Growth right) => new(left.Logarithm + right.Logarithm, left.Factor * right.Factor);

    private Growth Of(Expr expr)
    {
        if (!expr.DependsOn(variable))
            return Bounded(AtWidth(expr));
        if (_known.TryGetValue(expr, out var known))
            return known;

        context.Step();
        return _known[expr] = expr switch
        {
            Symbol => new Growth(Ln(variable), Unit),
            Sum => OfSum([.. expr.Operands.Select(Of)]),
            Product => expr.Operands.Select(Of).Aggregate(Times),
            Power power when power.Exponent.DependsOn(variable) => OfExponential(power.Exponent * Ln(power.Base)),
            Power power => OfPower(Of(power.Base), power.Exponent),
            Call { Primes: 0, Operands: [var argument] } call => NearZeroOf(call, argument) ?? OfCall(call, argument),
            _ => Bounded(Enclosure.Line),
        };
    }

    private Growth OfSum(List<Growth> terms)
    {
        var greatest = terms.Aggregate((best, term) => Ratio(term, best).IsBounded ? best : term);
        var factors = terms.Select(term => term.Factor * Ratio(term, greatest));
        return greatest with { Factor = factors.Aggregate((left, right) => left + right) };

        Enclosure Ratio(Growth above, Growth below) => ScaleRange(above.Logarithm + Scaled(MinusOne, below.Logarithm));
    }

    private Growth OfPower(Growth @base, Expr exponent)
    {
        var factor = exponent is Number rational ? @base.Factor.Pow(rational.Value)
            : @base.Factor.Lower >= 0 ? (AtWidth(exponent) * @base.Factor.Log()).Exp()
            : Enclosure.Line;
        return new Growth(Scaled(exponent, @base.Logarithm), factor);
    }

    private Growth OfExponential(Expr exponent)
    {
        var terms = (ExpansionSize.IsAffordable(exponent) ? Expander.Expand(exponent, context) : exponent).Terms;
        return terms.Select(OfTerm).Aggregate(Times);

        // A scale is judged by its derivative, which does not show jumps.
        Growth OfTerm(Expr term) => RangeOf(term) is var range && (range.IsBounded || NonSmooth.OccursIn(term, variable))
            ? Bounded(range.Exp())
            : new Growth(term, Unit);
    }

    private Growth OfCall(Call call, Expr argument)
    {
        if (call.Is(Functions.Ln))
            return OfLogarithm(call, Of(argument));

        var range = RangeOf(argument);
        if (call.Is(Functions.Factorial) && range is { Lower: > 1, IsBounded: false })
        {
            // Stirling's formula is too small by less than a tenth from 1 on.
            var stirling = Sqrt(2 * Pi * argument) * Exp(argument * Ln(argument) - argument);
            return Times(Of(stirling), Bounded(new Enclosure(1, 1.1)));
        }

        return Bounded(_encloser.Of(call.WithOperands([variable]), range));
    }

    private Growth OfLogarithm(Call call, Growth argument)
    {
        if (argument.Logarithm != call)
            return OfSum([Of(argument.Logarithm), Bounded(argument.Factor.Log())]);

        // ln x and ln(-ln x) are scales of their own.
        var sign = MonotonicRange(call).StrictSign;
        return sign == 0 ? Bounded(Enclosure.Line) : new Growth(new Call(Functions.Ln, sign * call), Enclosure.Exactly(sign));
    }

    /// <summary>By the mean value theorem, a function near one of its zeros is as small as the distance from that zero.</summary>
    private Growth? NearZeroOf(Call call, Expr argument)
    {
        var centre = Add(argument.Terms.Where(term => !term.DependsOn(variable)));
        if (!call.Function.IsBuiltIn || call.IsNonSmooth)
            return null;
        if (CalculusErrors.Attempt(() => call.Function.Of(centre)) is not { IsZero: true })
            return null;

        var distance = argument - centre;
        var range = AtWidth(centre) + RangeOf(distance).Hull(default);
        var slope = call.Function.Derivative?.Invoke([variable.Assuming(Assumption.Real)], 0);
        return slope is not null && range.IsBounded && _encloser.IsContinuous(slope, range)
            ? Times(Of(distance), Bounded(_encloser.Of(slope, range)))
            : null;
    }

    private Enclosure RangeOf(Expr expr)
    {
        var (logarithm, factor) = Of(expr);
        return factor * ScaleRange(logarithm) is { IsEmpty: false } range ? range : Enclosure.Line;
    }

    private Enclosure ScaleRange(Expr logarithm)
    {
        var range = MonotonicRange(logarithm);
        return logarithm.IsZero ? Unit : double.IsFinite(range.Lower) ? range.Exp() : range.Exp() with { Lower = 0 };
    }

    /// <summary>The values of a function that is proved to rise or to fall lie on one side of its value at the width.</summary>
    private Enclosure MonotonicRange(Expr function)
    {
        if (function.IsZero || _nestedSlopes == MaxNestedSlopes)
            return Enclosure.Line;

        _nestedSlopes++;
        var slopes = Of(SlopeOf(function)).Factor;
        _nestedSlopes--;

        // An unbounded factor may hide a pole, across which a sign of the slope proves nothing.
        var direction = slopes.IsBounded ? slopes.WeakSign : 0;
        return direction > 0 ? AtWidth(function) with { Lower = double.NegativeInfinity }
            : direction < 0 ? AtWidth(function) with { Upper = double.PositiveInfinity }
            : Enclosure.Line;
    }

    private Enclosure AtWidth(Expr function) =>
        _encloser.Of(function, _width) is { IsEmpty: false } value ? value : Enclosure.Line;

    private Expr SlopeOf(Expr function)
    {
        if (!_slopes.TryGetValue(function, out var slope))
            _slopes[function] = slope = Differentiator.Differentiate(function, variable, context);
        return slope;
    }

    /// <summary>Says that a function is the exponential of an exact formula times some number of an interval.</summary>
    private sealed record Growth(Expr Logarithm, Enclosure Factor);
}
