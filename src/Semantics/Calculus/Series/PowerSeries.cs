using Algebra.Semantics.Expressions;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// The first terms of an expansion in real powers of a small positive variable, and the degree of what is left out.
/// </summary>
/// <param name="Terms">By rising degree. A coefficient may be a zero that does not look like one.</param>
/// <param name="Error">The rest is at most of this degree.</param>
internal sealed record PowerSeries(ImmutableArray<(Degree Degree, Expr Coefficient)> Terms, Degree Error)
{
    /// <summary>No term has a lower degree.</summary>
    public Degree Lowest => Terms.IsEmpty ? Error : Terms[0].Degree;

    public static PowerSeries From(Expr constant) => From(constant, Degree.Constant);

    public static PowerSeries From(Expr coefficient, Degree degree) =>
        new(coefficient.IsZero ? [] : [(degree, coefficient)], Degree.Infinite);

    /// <summary>The coefficient of a whole power.</summary>
    public Expr At(int degree) => Terms.FirstOrDefault(term => term.Degree.Value == Num(degree)).Coefficient ?? Zero;
}
