using Algebra.Semantics.Diagnostics;

namespace Algebra.Semantics.Expressions;

/// <summary>Finds free variables.</summary>
internal static class FreeVariables
{
    /// <summary>Each free variable once, in the order of first appearance.</summary>
    public static List<Symbol> In(Expr expr)
    {
        var found = new List<Symbol>();
        Collect(expr, [], [], found);
        return found;
    }

    /// <summary>Whether the variable occurs free.</summary>
    public static bool DependsOn(this Expr expr, Symbol variable)
    {
        if ((expr.SymbolMask & variable.SymbolMask) == 0)
            return false;
        if (expr is Symbol)
            return expr == variable;
        if (expr is Binder { KeepsVariable: true } binder && binder.Variable == variable)
            return true;

        for (var i = 0; i < expr.Operands.Length; i++)
        {
            if (BoundIn(expr, i) != variable && expr.Operands[i].DependsOn(variable))
                return true;
        }

        return false;
    }

    /// <summary>The variable that a node hides from the outside within one of its operands, or null.</summary>
    public static Symbol? BoundIn(Expr node, int operand) => node switch
    {
        Binder { KeepsVariable: false } binder when operand == 0 =>
            binder.Variable ?? (node is EvaluationBar ? Only(binder.Body) : null),
        SetBuilder { Element: not (Symbol or Relation), Condition: var condition } =>
            Introduced(condition is Logic ? condition.Operands[0] : condition),
        SetBuilder or Logic { Kind: LogicKind.ForAll or LogicKind.Exists } => Introduced(node.Operands[0]),
        _ => null,
    };

    /// <summary>The one free variable, or null if there are more or none.</summary>
    public static Symbol? Only(Expr expr) => In(expr) is [var only] ? only : null;

    private static Symbol? Introduced(Expr declaration) =>
        (declaration is Relation relation ? relation.Left : declaration) as Symbol;

    private static void Collect(Expr expr, List<Symbol> bound, HashSet<Symbol> seen, List<Symbol> found)
    {
        if (!expr.HasSymbols)
            return;

        StackGuard.Check();
        var own = expr is Binder { KeepsVariable: true } binder ? binder.Variable : expr as Symbol;
        if (own is not null && !bound.Contains(own) && seen.Add(own))
            found.Add(own);

        for (var i = 0; i < expr.Operands.Length; i++)
        {
            // Such a bar binds whatever its body holds, and asking for that here would walk nested bars again and again.
            if (i == 0 && expr is EvaluationBar { Variable: null })
                continue;

            var hidden = BoundIn(expr, i);
            if (hidden is not null)
                bound.Add(hidden);
            Collect(expr.Operands[i], bound, seen, found);
            if (hidden is not null)
                bound.RemoveAt(bound.Count - 1);
        }
    }
}
