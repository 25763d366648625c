using static Algebra.Semantics.Canonical;

namespace Algebra.Semantics;

/// <summary>A real exponent in a series: its exact value, and its size for sorting.</summary>
internal readonly record struct Degree(Expr Value, double Size)
{
    public static Degree Constant { get; } = new(Zero, 0);

    /// <summary>The degree of the error of a series that has none.</summary>
    public static Degree Infinite { get; } = new(Infinity, double.PositiveInfinity);

    public bool IsInfinite => double.IsInfinity(Size);

    public static Degree operator +(Degree left, Degree right) => left.IsInfinite || right.IsInfinite ? Infinite : Of(left.Value + right.Value);

    public static Degree Min(Degree left, Degree right) => left.Size <= right.Size ? left : right;

    public static Degree Of(Expr value) =>
        value is Number number ? new(value, number.Value.ToDouble())
        : Estimator.Constants.Of(value) is { IsReal: true } estimate ? new(value, estimate.Value.Real)
        : throw CalculusErrors.Undecided();

    /// <summary>Compares exactly where rounding could decide wrongly.</summary>
    public int CompareTo(Degree other, AlgebraContext context)
    {
        const double Close = 1e-9;
        if (Value is Number left && other.Value is Number right)
            return left.Value.CompareTo(right.Value);
        if (IsInfinite || other.IsInfinite || Math.Abs(Size - other.Size) > Close * (1 + Math.Abs(Size)))
            return Size.CompareTo(other.Size);
        return ZeroTest.IsZero(Value - other.Value, context) == true ? 0 : throw CalculusErrors.Undecided();
    }
}
