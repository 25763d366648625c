using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// A real exponent in a series: its exact value, and its size for sorting. Parameters in it count as 1 for that.
/// </summary>
internal readonly record struct Degree(Expr Value, double Size)
{
    private static readonly Estimator Sample = new(_ => 1);

    public static Degree Constant { get; } = new(Zero, 0);

    /// <summary>The degree of the error of a series that has none.</summary>
    public static Degree Infinite { get; } = new(Infinity, double.PositiveInfinity);

    public bool IsInfinite => double.IsInfinity(Size);

    public static Degree operator +(Degree left, Degree right) =>
        left.IsInfinite || right.IsInfinite ? Infinite : From(left.Value + right.Value);

    public static Degree Min(Degree left, Degree right, AlgebraContext context) =>
        left.CompareTo(right, context) <= 0 ? left : right;

    public static Degree From(Expr value) =>
        value is Number number ? new(value, number.Value.ToDouble())
        : Sample.Of(value) is { IsReal: true } estimate ? new(value, estimate.Value.Real)
        : throw CalculusErrors.Undecided();

    /// <summary>The order that holds for all values of the parameters.</summary>
    public int CompareTo(Degree other, AlgebraContext context) =>
        Value is Number left && other.Value is Number right ? left.Value.CompareTo(right.Value)
        : IsInfinite || other.IsInfinite ? Size.CompareTo(other.Size)
        : (Value - other.Value).ProvenSign(context);
}
