using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Enclosures;

/// <summary>Remembers an interval of doubles around each constant.</summary>
internal sealed class ConstantEnclosures(AlgebraContext context)
{
    private const int Precision = 256;

    private readonly Dictionary<Expr, Enclosure?> _known = [];

    /// <summary>Null unless the constant is known to be real.</summary>
    public Enclosure? Of(Expr constant)
    {
        if (!_known.TryGetValue(constant, out var values))
            _known[constant] = values = Find(constant);
        return values;
    }

    private Enclosure? Find(Expr constant)
    {
        if (constant.IsInfinite)
            return new Enclosure(constant.Position(), constant.Position());
        if (constant is Number { Value: var number } && IsDouble(number))
            return new Enclosure(number.ToDouble(), number.ToDouble());

        var estimate = Estimator.OfConstant(constant, context);
        if (estimate.IsReal && estimate.HasRelativeError(1e-14))
            return new Enclosure(estimate.Value.Real - 2 * estimate.Error, estimate.Value.Real + 2 * estimate.Error);

        var ball = new PreciseEstimator(Precision, context).Of(constant);
        return ball.IsReal ? ball.Real.ToEnclosure() : null;
    }

    private static bool IsDouble(Rational number) => number is { Denominator.IsPowerOfTwo: true, BitLength: <= 53 };
}
