using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Differentiation;

/// <summary>Where two cases meet there may be a jump or a corner, so the derivative by cases leaves those points out.</summary>
internal static class CaseBoundaries
{
    public static Expr Differentiate(Piecewise cases, Symbol variable, Func<Expr, Expr> differentiate, AlgebraContext context)
    {
        List<Expr> operands = [];
        List<Relation> earlier = [];
        long conditions = 0;
        foreach (var (value, condition) in cases.Otherwise is { } otherwise
            ? cases.Cases.Append((otherwise, True))
            : cases.Cases)
        {
            context.Step();
            var own = Boundaries(condition, variable);
            if (condition is not Relation { Kinds: [RelationKind.Equal] } || own.Count == 0)
            {
                List<Expr> parts = [.. earlier.Where(boundary => !own.Exists(other => IsSame(boundary, other)))];
                context.CheckTerms(conditions += parts.Count);
                if (condition != True)
                    parts.Insert(0, Strict(condition, variable));
                operands.Add(differentiate(value));
                if (parts.Count > 0)
                    operands.Add(parts.Count == 1 ? parts[0] : new Logic(LogicKind.And, [.. parts]));
            }

            earlier.AddRange([.. own.Where(boundary => !earlier.Exists(other => IsSame(boundary, other)))]);
        }

        return operands.Count > 1
            ? new Piecewise([.. operands])
            : throw AlgebraErrors.Undefined("A function on single points has no derivative.");
    }

    private static bool IsSame(Relation left, Relation right) =>
        left == right || (left.Left == right.Right && left.Right == right.Left);

    private static List<Relation> Boundaries(Expr condition, Symbol variable) =>
    [
        .. condition.PartsWith(variable).OfType<Relation>()
            .Where(relation => relation.Operands.All(side => side.IsScalar))
            .SelectMany(relation =>
                relation.Operands
                    .Zip(relation.Operands.Skip(1), (left, right) => new Relation(left, RelationKind.NotEqual, right)))
            .Where(boundary => boundary.DependsOn(variable)),
    ];

    private static Expr Strict(Expr condition, Symbol variable) => condition switch
    {
        _ when !condition.DependsOn(variable) => condition,
        Logic { Kind: LogicKind.And or LogicKind.Or } => condition.Map(operand => Strict(operand, variable)),
        Relation { Kinds: [RelationKind.In], Right: Interval interval } => condition.WithOperands(
            [condition.Operands[0], new Interval(interval.Lower, interval.Upper, includesLower: false, includesUpper: false)]),
        Relation relation => new Relation(relation.Operands, [.. relation.Kinds.Select(kind => kind switch
        {
            RelationKind.LessOrEqual => RelationKind.Less,
            RelationKind.GreaterOrEqual => RelationKind.Greater,
            _ => kind,
        })]),
        _ => condition,
    };
}
