using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Differentiation;

/// <summary>Where two cases meet there may be a jump or a corner, so the derivative by cases leaves those points out.</summary>
internal sealed class CaseBoundaries(Symbol variable, AlgebraContext context)
{
    /// <summary>Null if a condition has no known boundary, as x∈ℚ and |x|=x have none.</summary>
    public Expr? Differentiate(Piecewise cases, Func<Expr, Expr> differentiate)
    {
        List<Expr> operands = [];
        List<Relation> earlier = [];
        long conditions = 0;
        foreach (var (value, condition) in cases.Otherwise is { } otherwise ? cases.Cases.Append((otherwise, True)) : cases.Cases)
        {
            context.Step();
            if (InteriorOf(condition) is not { } interior)
                return null;

            var own = BoundariesOf(condition);
            if (interior != False)
            {
                List<Expr> parts = [.. earlier.Where(boundary => !own.Exists(other => IsSame(boundary, other)))];
                context.CheckTerms(conditions += parts.Count);
                if (interior != True)
                    parts.Insert(0, interior);
                operands.Add(differentiate(value));
                if (parts.Count > 0)
                    operands.Add(ConstraintStatements.AllOf(parts));
            }

            earlier.AddRange([.. own.Where(boundary => !earlier.Exists(other => IsSame(boundary, other)))]);
        }

        return operands.Count > 1
            ? new Piecewise([.. operands])
            : throw AlgebraErrors.Undefined("A function on single points has no derivative.");
    }

    private static bool IsSame(Relation left, Relation right) =>
        left == right || (left.Left == right.Right && left.Right == right.Left);

    private List<Relation> BoundariesOf(Expr condition) =>
    [
        .. condition.PartsWith(variable).OfType<Relation>()
            .SelectMany(Domain.SidesOf)
            .Where(sides => sides is ({ IsScalar: true, IsInfinite: false }, { IsScalar: true, IsInfinite: false }))
            .Select(sides => new Relation(sides.Left, RelationKind.NotEqual, sides.Right))
            .Where(boundary => boundary.DependsOn(variable)),
    ];

    /// <summary>The condition without its boundary, or null if that is not known.</summary>
    private Expr? InteriorOf(Expr condition) => condition switch
    {
        _ when !condition.DependsOn(variable) => condition,
        Logic { Kind: LogicKind.And or LogicKind.Or } logic => InteriorOf(logic),
        Relation { Kinds: [RelationKind.In], Left: var member, Right: Interval interval } =>
            new Relation(member, RelationKind.In, new Interval(interval.Lower, interval.Upper, false, false)),
        Relation { Kinds: [RelationKind.In], Right.IsListedSet: true } or Relation { Kinds: [RelationKind.Equal] } =>
            HoldsAtSinglePoints(condition) ? False : null,
        Relation { Kinds: [RelationKind.NotIn], Right.IsListedSet: true } => condition,
        Relation relation when relation.Kinds.All(kind => kind.IsOrdering() || kind == RelationKind.NotEqual) =>
            new Relation(relation.Operands, [.. relation.Kinds.Select(Strict)]),
        _ => null,
    };

    private Expr? InteriorOf(Logic logic)
    {
        var interiors = logic.Operands.Select(InteriorOf).ToList();
        if (interiors.Contains(null))
            return null;

        var joined = logic.WithOperands([.. interiors.OfType<Expr>()]);
        return interiors.Contains(False) ? context.Evaluate(joined) : joined;
    }

    /// <summary>An equation between analytic sides holds on no interval, unless it is an identity.</summary>
    private bool HoldsAtSinglePoints(Expr equation) => Domain.SidesOf((Relation)equation).All(sides =>
        sides is ({ IsScalar: true }, { IsScalar: true })
        && !(sides.Left - sides.Right).PartsWith(variable).Any(MayChangeItsLaw)
        && SignTest.IsZero(sides.Left - sides.Right, context) == false);

    private static bool MayChangeItsLaw(Expr part) =>
        part is Piecewise or Power { Exponent: Number { Value.IsInteger: false } } or Call { Function.IsNonSmooth: true };

    private static RelationKind Strict(RelationKind kind) => kind switch
    {
        RelationKind.LessOrEqual => RelationKind.Less,
        RelationKind.GreaterOrEqual => RelationKind.Greater,
        _ => kind,
    };
}
