using Algebra.Semantics.Expressions;
using Algebra.Semantics.Structures;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Equivalence;

/// <summary>Compares a vector in components with one that is written in the bold or hatted unit vectors i, j and k.</summary>
internal static class UnitVectors
{
    private const string Axes = "ijk";

    /// <summary>Null unless one of the two is of each kind.</summary>
    public static Finding? Compare(Expr left, Expr right, AnswerComparer answers)
    {
        var (vector, sum) = left.IsScalar ? (right, left) : (left, right);
        if (!sum.IsScalar || vector.IsScalar || !vector.IsVector || vector.Operands.Length > Axes.Length
            || FreeVariables.In(sum).FindAll(letter => AxisOf(letter) >= 0) is not [_, ..] units)
        {
            return null;
        }

        return answers.Compare(sum, new Sum(
        [
            Zero,
            .. vector.Operands.Select((component, axis) => new Product(
                component, units.Find(unit => AxisOf(unit) == axis) ?? answers.Context.FreshSymbol())),
        ])) is var finding && finding.IsDifferent ? Finding.DifferentValues : finding;
    }

    private static int AxisOf(Symbol letter) => letter.Parts is { Stem: [var stem], Subscript: null, Marks.IsEmpty: false }
        ? Axes.IndexOf(stem, StringComparison.Ordinal)
        : -1;
}
