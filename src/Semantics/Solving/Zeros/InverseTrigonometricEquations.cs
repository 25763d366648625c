using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>A sum of angles that is zero has the sine zero, and the addition theorems make that sine algebraic.</summary>
internal static class InverseTrigonometricEquations
{
    private const int MaxAngles = 4;

    public static List<Candidate>? Solve(Expr expr, ZeroFinder finder)
    {
        var context = finder.Context;
        var terms = expr.Terms.Where(finder.Varies).ToList();
        var unit = terms.Select(term => term.Coefficient).CommonMeasure(finder.Context);
        if (terms.Count < 2 || !terms.TrueForAll(IsAngle)
            || terms.Sum(term => (term.Coefficient / unit).Abs().ToDouble()) > MaxAngles)
        {
            return null;
        }

        var sine = Trigonometry.ExpandAngles(Functions.Sin.Of(Add(expr / unit)), context);
        if (sine.Any(node => node is Call && finder.Varies(node) && AngleFamily.FamilyOf(node) is not null))
            return null;

        // Where the sine vanishes on an interval, the sum is a constant multiple of π there.
        return finder.Guard(finder.ZerosOf(sine), Constraint.Equation(expr));
    }

    private static bool IsAngle(Expr term) =>
        term.WithoutCoefficient is Call call
            && (call.Is(Functions.Arcsin) || call.Is(Functions.Arccos) || call.Is(Functions.Arctan));
}
