using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// g(x)/xᵏ for an analytic g with a zero of order k at 0. Near 0 its values come from the exact Taylor polynomial, and Cauchy's
/// estimate bounds the rest of the series.
/// </summary>
internal sealed class DeflatedFunction
{
    private const int Terms = 12, MaxOrder = 12, MaxHalvings = 44;

    private readonly Expr _function;
    private readonly Encloser _reals;
    private readonly BoxEncloser _boxes;
    private readonly ComplexBox[] _coefficients;
    private readonly double _radius, _bound;

    private DeflatedFunction(Expr function, PowerSeries series, int order, Encloser reals, BoxEncloser boxes)
    {
        (_function, _reals, _boxes, Order) = (function, reals, boxes, order);
        var coefficients = Enumerable.Range(order, Terms).Select(series.At).Select(reals.OfConstant);
        _coefficients = [.. coefficients.Select(coefficient => new ComplexBox(coefficient, 0))];

        // Any radius gives a true estimate. The best one makes the first term that is left out smallest.
        (_radius, _bound) = Enumerable.Range(-3, MaxHalvings)
            .Select(halvings => Math.ScaleB(1, -halvings))
            .Select(radius => (Radius: radius, Bound: boxes.Of(function, ComplexBox.AroundZero(radius)).Magnitude))
            .MinBy(disc => Math.Log(disc.Bound) - (order + Terms) * Math.Log(disc.Radius));
    }

    public int Order { get; }

    /// <summary>Null unless the function is proved to vanish at 0.</summary>
    /// <param name="function">The function, in a form that shows it to be analytic at 0.</param>
    /// <param name="meaning">The same function without the calls that only have kernels.</param>
    /// <param name="variable">Its positive variable.</param>
    /// <param name="kernels">The complex kernels of those calls.</param>
    /// <param name="context">The budget.</param>
    public static DeflatedFunction? From(
        Expr function,
        Expr meaning,
        Symbol variable,
        IReadOnlyDictionary<FunctionDefinition, Func<ComplexBox, ComplexBox>> kernels,
        AlgebraContext context)
    {
        // A number that is only known approximately proves no zero.
        if (meaning.Any(static part => part is Approximation))
            return null;

        var inPowersOfE = meaning.Rewrite(part => part is Power power && power.Exponent.DependsOn(variable)
            ? new Power(Canonical.E, power.Exponent * Canonical.Ln(power.Base))
            : null);
        var expansion = new SeriesExpansion(variable, context.FreshSymbol(), divisors: [], context);
        var series = CalculusErrors.Attempt(() => expansion.Of(inPowersOfE, Terms + 2, HasEnoughTerms));
        if (series is not { Terms: [({ Value: Number lowest }, _), ..] } || !lowest.Value.TryGetInt32(out var order))
            return null;

        var boxes = new BoxEncloser(variable, context) { OwnKernels = kernels };
        return order is > 0 and <= MaxOrder ? new(function, series, order, new Encloser(variable, context), boxes) : null;
    }

    public Enclosure Over(Enclosure range)
    {
        var direct = range.StrictSign == 0 ? Enclosure.Line : _reals.Of(_function, range) * range.Pow((Rational)(-Order));
        var series = BySeries(new ComplexBox(range, 0)).Real;
        return series.Radius < direct.Radius ? series : direct;
    }

    public ComplexBox Over(ComplexBox box)
    {
        var direct = _boxes.Of(_function, box) * box.Pow(-Order);
        var series = BySeries(box);
        return series.Real.Radius < direct.Real.Radius ? series : direct;
    }

    private static bool HasEnoughTerms(PowerSeries series) =>
        !series.Terms.IsEmpty && series.Error.Size >= series.Lowest.Size + Terms;

    private ComplexBox BySeries(ComplexBox box)
    {
        // Within half the radius, the rest of the series is at most twice its first bound.
        var share = box.Magnitude / _radius;
        if (share > 0.49)
            return ComplexBox.Unknown;

        var rest = 2 * _bound * Math.Pow(share, Terms) / Math.Pow(_radius, Order) + double.Epsilon;
        var polynomial = Enumerable.Reverse(_coefficients).Aggregate((total, coefficient) => total * box + coefficient);
        return polynomial + ComplexBox.AroundZero(rest);
    }
}
