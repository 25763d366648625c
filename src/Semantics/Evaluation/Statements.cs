using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Solving;

namespace Algebra.Semantics.Evaluation;

/// <summary>
/// Evaluates relations, logic and piecewise values, in three-valued logic: what cannot be decided stays as it is.
/// </summary>
internal static class Statements
{
    /// <summary>A relation with variables stays one, even x²=-1: it may be a question, and its answer may be complex.</summary>
    public static Expr Evaluate(Relation relation, Evaluator evaluator)
    {
        if (relation
            is { Left: Constant { Kind: ConstantKind.Omitted }, Kinds: [RelationKind.Equal or RelationKind.Approximately] })
            return evaluator.Evaluate(relation.Right);

        var evaluated = (Relation)evaluator.EvaluateOperands(relation);
        var isClosed = !evaluated.HasSymbols || FreeVariables.In(evaluated).Count == 0;
        return isClosed && Relations.Holds(evaluated, evaluator.Context) is { } holds ? Canonical.Truth(holds) : evaluated;
    }

    public static Expr Evaluate(Logic logic, Evaluator evaluator)
    {
        var evaluated = evaluator.EvaluateOperands(logic);
        if (ThreeValuedLogic.Decide(logic.Kind, [.. evaluated.Operands.Select(ThreeValuedLogic.TruthOf)]) is { } holds)
            return Canonical.Truth(holds);
        if (logic.Kind is not (LogicKind.And or LogicKind.Or))
            return evaluated;

        ImmutableArray<Expr> open =
            [.. evaluated.Operands.Where(operand => ThreeValuedLogic.TruthOf(operand) is null).Distinct()];
        return open.Length == 1 ? open[0] : new Logic(logic.Kind, open);
    }

    /// <summary>A case that cannot apply is never evaluated, so that it may be undefined, or call its own function.</summary>
    public static Expr Evaluate(Piecewise piecewise, Evaluator evaluator)
    {
        var open = new List<Expr>();
        var otherwise = piecewise.Otherwise;
        foreach (var (value, written) in piecewise.Cases)
        {
            var condition = evaluator.Evaluate(written);
            var holds = condition is Relation relation
                ? Relations.Holds(relation, evaluator.Context)
                : ThreeValuedLogic.TruthOf(condition);
            if (holds is true)
            {
                otherwise = value;
                break;
            }

            if (holds is null)
                open.AddRange(evaluator.EvaluateCase(value, piecewise), condition);
        }

        if (otherwise is not null)
            open.Add(open.Count == 0 ? evaluator.Evaluate(otherwise) : evaluator.EvaluateCase(otherwise, piecewise));
        return open.Count switch
        {
            0 => throw AlgebraErrors.Undefined("None of the cases applies here."),
            1 => open[0],
            _ => new Piecewise([.. open]),
        };
    }
}
