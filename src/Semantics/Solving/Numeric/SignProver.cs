using static Algebra.Semantics.Canonical;

namespace Algebra.Semantics;

/// <summary>
/// Proves that a smooth expression keeps one sign between two points. Where interval arithmetic is too coarse for that, as out
/// to infinity or beside a multiple zero, it shows that the expression is monotonic and moves away from zero.
/// </summary>
internal sealed class SignProver(Expr expr, Symbol variable, AlgebraContext context)
{
    private const int MaxOrder = 5, MaxOrderToInfinity = 24, MaxSize = 400;

    // The derivative of each core, or of a positive multiple of it, is the next cofactor times the next core.
    private readonly List<(Expr Core, Expr Cofactor)> _chain = [(expr, One)];
    private readonly Dictionary<(int Order, Expr Point), int?> _signs = [];
    private readonly Encloser _encloser = new(variable, context);

    public bool HasOneSign(Expr lower, Expr upper) => SignBetween(0, lower, upper) != 0;

    public bool IsMonotonic(Expr lower, Expr upper) => SlopeBetween(0, lower, upper) != 0;

    /// <summary>The sign at a point, or null if there is none or it is not known.</summary>
    public int? SignAt(Expr point) => SignAt(0, point);

    public int? SignAt(double point) => _encloser.Of(expr, new Enclosure(point, point)).StrictSign is not 0 and var sign
        ? sign
        : ExactSign(expr, Num(Decimals.FromDouble(point)));

    private static bool IsExponential(Expr factor) => factor is Power { Base.SymbolMask: 0, Exponent.SymbolMask: not 0 };

    private Enclosure Hull(Expr lower, Expr upper) => new(_encloser.OfConstant(lower).Lower, _encloser.OfConstant(upper).Upper);

    /// <summary>1 or -1 if a core has that sign throughout the open interval, and 0 if that is not known.</summary>
    private int SignBetween(int order, Expr lower, Expr upper)
    {
        var values = _encloser.Of(_chain[order].Core, Hull(lower, upper));
        if ((order == 0 ? values.StrictSign : values.WeakSign) is not 0 and var sign)
            return sign;

        var slope = SlopeBetween(order, lower, upper);
        return slope == 0 ? 0 : SignAt(order, lower) * slope >= 0 ? slope : SignAt(order, upper) * slope <= 0 ? -slope : 0;
    }

    private int SlopeBetween(int order, Expr lower, Expr upper)
    {
        if (order >= (lower.IsInfinite || upper.IsInfinite ? MaxOrderToInfinity : MaxOrder) || _chain[order].Core.Size > MaxSize)
            return 0;
        if (_chain.Count == order + 1)
            _chain.Add(Differentiate(_chain[order].Core));

        var cofactor = _encloser.Of(_chain[order + 1].Cofactor, Hull(lower, upper)).WeakSign;
        return cofactor == 0 ? 0 : cofactor * SignBetween(order + 1, lower, upper);
    }

    private (Expr Core, Expr Cofactor) Differentiate(Expr core)
    {
        // As in Descartes's rule for sums of exponentials, dividing by a positive one lets the derivative lose a term.
        if (core is Sum && core.Operands.All(term => term.Factors.Any(IsExponential)))
            core = Add(core.Operands.Select(term => term / Multiply(core.Operands[0].Factors.Where(IsExponential))), context);

        var derivative = Derivatives.Of(core, variable, 1, context);
        if (!ExpansionSize.IsAffordable(derivative))
            return (derivative, One);

        var ring = new PolynomialRing(context, derivative);
        var factors = ring.ToExpr(ring.ToFraction(derivative)).Factors.ToLookup(factor => factor is Sum);
        return (Multiply(factors[true]), Multiply(factors[false]));
    }

    private int? SignAt(int order, Expr point)
    {
        if (point.IsInfinite)
            return null;
        if (_signs.TryGetValue((order, point), out var known))
            return known;

        var core = _chain[order].Core;
        return _signs[(order, point)] = _encloser.Of(core, _encloser.OfConstant(point)).StrictSign is not 0 and var sign ? sign : ExactSign(core, point);
    }

    private int? ExactSign(Expr core, Expr point)
    {
        // An exact power with a long fraction for its exponent would cost far more than its sign is worth.
        var precise = new PreciseEstimator(256, context, new Dictionary<Symbol, Expr> { [variable] = point }).Of(core);
        if (precise.IsReal && precise.Real.CertainSign != 0)
            return precise.Real.CertainSign;
        return Constraint.Equation(core).At([variable], [point], context) is { } there ? RealOrder.Compare(there.Value, Zero, context) : null;
    }
}
