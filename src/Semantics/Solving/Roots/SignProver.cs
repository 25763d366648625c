using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>
/// Proves that a smooth expression keeps one sign between two points. Where interval arithmetic is too coarse for that, as out
/// to infinity or beside a multiple zero, it shows that the expression is monotonic and moves away from zero.
/// </summary>
internal sealed class SignProver(Expr expr, Symbol variable, AlgebraContext context)
{
    private const int MaxOrder = 5, MaxOrderToInfinity = 24, MaxSize = 400;

    // Beyond this, the terms of a sum may have left the range of doubles.
    private const double OutOfScale = 1e200;

    // The derivative of each core is the next cofactor times the next core. Leaving out the cofactors keeps the cores small.
    private readonly List<(Expr Core, Expr Cofactor)> _chain = [(Collected(expr, variable), One)];
    private readonly Dictionary<(int Order, Expr Point), int?> _signs = [];
    private readonly Dictionary<int, DominantTerms> _dominantTerms = [];
    private readonly Encloser _atPoints = new(variable, context);
    private Encloser _encloser = new(variable, context);

    /// <summary>
    /// Moves to the gap around a sample, in which none of the boundaries has a zero, and so none of their factors.
    /// </summary>
    public void Enter(Expr sample, IReadOnlyList<Expr> boundaries)
    {
        var known = new Dictionary<Expr, int>();
        _encloser = new Encloser(variable, context) { KnownSign = SignInGap };

        int SignInGap(Expr sum)
        {
            if (!known.TryGetValue(sum, out var sign))
                known[sum] = sign = boundaries.Any(boundary => IsFactor(sum, boundary)) ? ExactSign(sum, sample) ?? 0 : 0;
            return sign;
        }

        bool IsFactor(Expr sum, Expr whole) => sum == whole || (PowerTerms.IsPolynomial(sum, variable)
            && !Fractions.Split(Fractions.Split(whole, context).Numerator / sum, context).Denominator.DependsOn(variable));
    }

    public bool HasOneSign(Expr lower, Expr upper) => SignBetween(0, lower, upper) != 0;

    public bool IsMonotonic(Expr lower, Expr upper) => SlopeBetween(0, lower, upper) != 0;

    /// <summary>The sign at a point, or null if there is none or it is not known.</summary>
    public int? SignAt(Expr point) => SignAt(0, point);

    /// <summary>(x+2)·ln u has a sign where u vanishes, while x·ln u + 2·ln u is ∞-∞ there.</summary>
    private static Expr Collected(Expr sum, Symbol variable) => Add(sum.Terms.GroupBy(
        term => Multiply(term.Factors.Where(factor => !PowerTerms.IsPolynomial(factor, variable))),
        (function, like) => function * Add(like.Select(term => term / function))));

    private Enclosure Hull(Expr lower, Expr upper) => new(_encloser.OfConstant(lower).Lower, _encloser.OfConstant(upper).Upper);

    /// <summary>1 or -1 if a core has that sign throughout the open interval, and 0 if that is not known.</summary>
    private int SignBetween(int order, Expr lower, Expr upper)
    {
        context.StepThrough(_chain[order].Core);
        var range = Hull(lower, upper);
        var values = _encloser.Of(_chain[order].Core, range);
        if ((order == 0 ? values.StrictSign : values.WeakSign) is not 0 and var sign)
            return sign;

        var size = values.Abs().Upper;
        var isExtreme = lower.IsInfinite || upper.IsInfinite || size > OutOfScale || size < 1 / OutOfScale;
        if (isExtreme && DominantTermsOf(order).SignOn(range, _encloser) is not 0 and var dominant)
            return dominant;

        var slope = SlopeBetween(order, lower, upper);
        if (slope == 0)
            return 0;

        // A monotonic function keeps its sign if it starts by moving away from zero, or has not crossed zero by the end.
        if (SignAt(order, lower) * slope >= 0)
            return slope;

        return SignAt(order, upper) * slope <= 0 ? -slope : 0;
    }

    private DominantTerms DominantTermsOf(int order) => _dominantTerms.TryGetValue(order, out var known)
        ? known
        : _dominantTerms[order] = new DominantTerms(_chain[order].Core, variable, context);

    private int SlopeBetween(int order, Expr lower, Expr upper)
    {
        // Without the first derivative, no root could be shown to be the only one.
        var maxOrder = lower.IsInfinite || upper.IsInfinite ? MaxOrderToInfinity : MaxOrder;
        if (order >= maxOrder || (order > 0 && _chain[order].Core.Size > MaxSize))
            return 0;
        if (_chain.Count == order + 1)
            _chain.Add(Differentiate(_chain[order].Core));

        var cofactor = _encloser.Of(_chain[order + 1].Cofactor, Hull(lower, upper)).WeakSign;
        return cofactor == 0 ? 0 : cofactor * SignBetween(order + 1, lower, upper);
    }

    private (Expr Core, Expr Cofactor) Differentiate(Expr core)
    {
        var derivative = Differentiator.Differentiate(core, variable, context);
        var factors = WholePowers.KeptThrough(AsProduct, derivative, context).Factors.ToLookup(factor => factor is Sum);
        return (Multiply(factors[true].Select(factor => Collected(factor, variable))), Multiply(factors[false]));
    }

    private Expr AsProduct(Expr sum)
    {
        if (!ExpansionSize.IsAffordable(sum))
            return sum;

        var ring = new PolynomialRing(context, sum);
        return ring.ToExpr(ring.ToFraction(sum));
    }

    private int? SignAt(int order, Expr point)
    {
        if (point.IsInfinite)
            return null;
        if (_signs.TryGetValue((order, point), out var known))
            return known;

        var core = _chain[order].Core;
        return _signs[(order, point)] = _atPoints.Of(core, _atPoints.OfConstant(point)).StrictSign is not 0 and var sign
            ? sign
            : ExactSign(core, point);
    }

    private int? ExactSign(Expr core, Expr point)
    {
        // An exact power with a long fraction for its exponent would cost far more than its sign is worth.
        if (PreciseSign(core, point) is not 0 and var sign)
            return sign;
        if (Constraint.Equation(core).At([variable], [point], context) is not { Value: var value })
            return null;

        // erf 30 - 1 vanishes to hundreds of digits, but so do the values all around it.
        var exact = RealOrder.Compare(value, Zero, context);
        return exact != 0 || value.IsZero || IsClearOfZeroBeside(core, point) ? exact : null;
    }

    private bool IsClearOfZeroBeside(Expr core, Expr point)
    {
        var step = (point.IsZero ? One : point) / (1 << 16);
        return PreciseSign(core, point + step) != 0 || PreciseSign(core, point - step) != 0;
    }

    private int PreciseSign(Expr core, Expr point)
    {
        var value = new PreciseEstimator(256, context, new Dictionary<Symbol, Expr> { [variable] = point }).Of(core);
        return value.IsReal ? value.Real.CertainSign : 0;
    }
}
