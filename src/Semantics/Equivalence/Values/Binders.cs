using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Equivalence;

/// <summary>Compares values that hold sums, integrals or sets which could not be worked out.</summary>
internal static class Binders
{
    /// <summary>Equal if they are built alike from equal parts, whatever their bound variables are called.</summary>
    public static Finding Compare(Expr left, Expr right, AnswerComparer answers)
    {
        if (!left.Any(IsBinding) || !right.Any(IsBinding))
            return Finding.Unknown;
        if (FreeVariables.BoundIn(left, 0) is not { } first || FreeVariables.BoundIn(right, 0) is not { } second)
            return answers.CompareParts(left, right);

        var shared = answers.Context.FreshSymbol(left is BigOperator ? Assumption.Integer : Assumption.Real);
        return answers.CompareParts(Renamed(left, first, shared), Renamed(right, second, shared));
    }

    private static bool IsBinding(Expr node) => node is Binder or SetBuilder;

    private static Expr Renamed(Expr node, Symbol bound, Symbol name) => node is Binder binder
        ? binder.Rebuild(name, binder.Operands.SetItem(0, Substitution.Replace(binder.Body, bound, name)), default)
        : node.Map(operand => Substitution.Replace(operand, bound, name));
}
