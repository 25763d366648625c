using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using static Algebra.Semantics.Solving.ClauseLogic;
using Clauses = System.Collections.Generic.List<Algebra.Semantics.Facts.Clause>;

namespace Algebra.Semantics.Solving;

/// <summary>Brings a statement to disjunctive normal form. Each method returns null for what has no such form.</summary>
internal sealed partial class StatementReader(Expr whole, ImmutableArray<Symbol> unknowns, AlgebraContext context)
{
    private readonly List<Symbol> _freeVariables = FreeVariables.In(whole);
    private readonly HashSet<Constraint> _parameterDomain = [];

    /// <summary>What the whole answer requires of the parameters, as the closed form of a sum may.</summary>
    public List<Constraint> Assumptions { get; } = [];

    public Clauses? Read() => Read(whole, holds: true)?.ConvertAll(WithoutParameterDomain);

    /// <summary>
    /// A zero is checked against its whole clause. An interval has no conditions of its own, so what keeps the parameters within
    /// their domain is assumed for the whole result instead.
    /// </summary>
    private Clause WithoutParameterDomain(Clause clause)
    {
        if (clause.Constraints.Any(constraint => constraint.IsEquation && Varies(constraint.Value)))
            return clause;

        Assumptions.AddRange(clause.Constraints.Where(_parameterDomain.Contains));
        return clause with { Constraints = clause.Constraints.RemoveAll(_parameterDomain.Contains) };
    }

    private Clauses? All(IEnumerable<Clauses?> parts) => Conjunction(parts, context);

    /// <summary>The conjunction of the parts, or else their disjunction.</summary>
    private Clauses? Join(bool needsAll, IEnumerable<Clauses?> parts) => needsAll ? All(parts) : Disjunction(parts);

    private bool Varies(Expr expr) => unknowns.Any(expr.DependsOn);

    /// <param name="statement">What is read.</param>
    /// <param name="holds">False to read its negation.</param>
    private Clauses? Read(Expr statement, bool holds)
    {
        context.Step();
        var parts = statement.Operands;
        return statement switch
        {
            Constant { Kind: ConstantKind.True or ConstantKind.False } => Truth(statement == Canonical.Truth(holds)),
            Logic { Kind: LogicKind.And } or Collection { Kind: CollectionKind.System or CollectionKind.Sequence } =>
                Join(holds, parts.Select(part => Read(part, holds))),
            Logic { Kind: LogicKind.Or } => Join(!holds, parts.Select(part => Read(part, holds))),
            Logic { Kind: LogicKind.Not } => Read(parts[0], !holds),
            Logic { Kind: LogicKind.Implies, Operands: [var premise, var conclusion] } =>
                Join(!holds, [Read(premise, !holds), Read(conclusion, holds)]),
            Relation relation => Join(holds, relation.Kinds.Select((kind, i) => Read(parts[i], kind, parts[i + 1], holds))),
            Piecewise { Operands: [Relation equation, var restriction] } =>
                Join(holds, [Read(equation, holds), Read(restriction, holds)]),
            _ => statement.IsScalar ? Read(statement, RelationKind.Equal, Canonical.Zero, holds) : null,
        };
    }

    private Clauses? Read(Expr left, RelationKind kind, Expr right, bool holds)
    {
        if (kind is RelationKind.In or RelationKind.NotIn)
            return ReadMembership(left, SetExpressions.AsSet(right), holds == (kind == RelationKind.In));
        if (Constraint.SignsOf(kind) is not { } allowed)
            return null;
        if (right is Collection { Kind: CollectionKind.Sequence } && kind is RelationKind.Equal or RelationKind.NotEqual)
            return ReadMembership(left, SetExpressions.Finite(right.Operands), holds == (kind == RelationKind.Equal));

        if ((left, right) is (Collection { Kind: CollectionKind.Ratio }, _) or (_, Collection { Kind: CollectionKind.Ratio }))
            return ReadProportion(PartsOfRatio(left), kind, PartsOfRatio(right), holds);

        return ReadComparison(new Relation(left, kind, right), holds ? allowed : Opposite(allowed));
    }

    private static ImmutableArray<Expr> PartsOfRatio(Expr side) =>
        side is Collection { Kind: CollectionKind.Ratio } ? side.Operands : [side, Canonical.One];

    /// <summary>a:b:c = d:e:f says that a/c = d/f and b/c = e/f.</summary>
    private Clauses? ReadProportion(ImmutableArray<Expr> left, RelationKind kind, ImmutableArray<Expr> right, bool holds)
    {
        if (left.Length != right.Length || kind != RelationKind.Equal)
            return null;

        var equations = Enumerable.Range(0, left.Length - 1)
            .Select(i => Read(new Quotient(left[i], left[^1]), kind, new Quotient(right[i], right[^1]), holds));
        return Join(holds, equations);
    }

    private Clauses? ReadMembership(Expr value, Expr set, bool holds)
    {
        context.Step();
        switch (set)
        {
            case Constant when value is Collection { Kind: CollectionKind.Sequence }:
                return Join(holds, value.Operands.Select(item => ReadMembership(item, set, holds)));
            case Constant { Kind: ConstantKind.Reals or ConstantKind.Complexes } when value is Symbol:
                return Truth(holds);
            case Constant { Kind: ConstantKind.Integers or ConstantKind.Naturals }
                when holds && value is Symbol unknown && Varies(unknown):
                var whole = Clause.True with { Integers = [unknown] };
                return [set == SetExpressions.Integers ? whole : whole.And(Constraint.NonNegative(unknown))];
            case Interval interval:
                var piece = new Piece(interval.Lower, interval.Upper, interval.IncludesLower, interval.IncludesUpper);
                return Read(piece.ToStatement(value), holds);
            case Collection when set.IsListedSet:
                return Join(!holds, set.Operands.Select(item => Read(value, RelationKind.Equal, item, holds)));
            case SetOperation { Kind: var kind }:
                return Join(holds == (kind != SetOperationKind.Union), set.Operands.Select((operand, i) =>
                    ReadMembership(
                        value, SetExpressions.AsSet(operand), holds != (kind == SetOperationKind.Difference && i > 0))));
            case SetBuilder builder when SetBuilders.Parts(builder) is var (variable, element, condition) && element == variable:
                return Read(Substitution.Replace(condition, variable, value), holds);
            default:
                return null;
        }
    }
}
