namespace Algebra.Semantics;

/// <summary>
/// Evaluates relations, logic and piecewise values, in three-valued logic: what cannot be decided stays as it is.
/// </summary>
internal static class Statements
{
    /// <summary>Whether a comparison holds, given the signs that left minus right may have.</summary>
    public static bool? Decide(RelationKind kind, Sign difference)
    {
        var holdsFor = kind switch
        {
            RelationKind.Equal or RelationKind.Identical => Sign.Zero,
            RelationKind.NotEqual => Sign.Any & ~Sign.Zero,
            _ when difference.HasFlag(Sign.NonReal) => Sign.None,
            RelationKind.Less => Sign.Negative,
            RelationKind.LessOrEqual => Sign.NonPositive,
            RelationKind.Greater => Sign.Positive,
            RelationKind.GreaterOrEqual => Sign.NonNegative,
            _ => Sign.None,
        };
        return holdsFor == Sign.None ? null : difference.IsWithin(holdsFor) ? true : (difference & holdsFor) == 0 ? false : null;
    }

    public static bool? Decide(LogicKind kind, bool?[] operands) => kind switch
    {
        LogicKind.And => operands.Aggregate((left, right) => left & right),
        LogicKind.Or => operands.Aggregate((left, right) => left | right),
        LogicKind.Xor => operands.Aggregate((left, right) => left ^ right),
        LogicKind.Not => !operands[0],
        LogicKind.Implies => Decide(LogicKind.And, [.. operands.Zip(operands.Skip(1), (left, right) => !left | right)]),
        LogicKind.Iff => Decide(LogicKind.And, [.. operands.Zip(operands.Skip(1), (left, right) => !(left ^ right))]),
        _ => null,
    };

    /// <summary>
    /// Whether a comparison, or logic on comparisons, holds, given the signs that a left side minus a right may have.
    /// </summary>
    public static bool? Decide(Expr condition, Func<Expr, Expr, Sign> difference) => condition switch
    {
        Relation { Operands: var sides } relation =>
            Decide(LogicKind.And, [.. relation.Kinds.Select((kind, i) => Decide(kind, difference(sides[i], sides[i + 1])))]),
        Logic logic => Decide(logic.Kind, [.. logic.Operands.Select(operand => Decide(operand, difference))]),
        _ => TruthOf(condition),
    };

    /// <summary>The value of the case that applies, or null if none does or that is not known.</summary>
    public static Expr? Choose(Piecewise piecewise, Func<Expr, bool?> holds)
    {
        foreach (var (value, condition) in piecewise.Cases)
        {
            if (holds(condition) is not false and var applies)
                return applies is true ? value : null;
        }

        return piecewise.Otherwise;
    }

    public static bool IsOrdering(this RelationKind kind) =>
        kind is RelationKind.Less or RelationKind.LessOrEqual or RelationKind.Greater or RelationKind.GreaterOrEqual;

    /// <summary>A relation with variables stays one, even x²=-1: it may be a question, and its answer may be complex.</summary>
    public static Expr Evaluate(Relation relation, AlgebraContext context)
    {
        if (relation
            is { Left: Constant { Kind: ConstantKind.Omitted }, Kinds: [RelationKind.Equal or RelationKind.Approximately] })
            return Evaluator.Evaluate(relation.Right, context);

        var evaluated = (Relation)Evaluator.EvaluateOperands(relation, context);
        var isClosed = evaluated.SymbolMask == 0 || Variables.Of(evaluated).Count == 0;
        return isClosed && Holds(evaluated, context) is { } holds ? Canonical.Truth(holds) : evaluated;
    }

    public static Expr Evaluate(Logic logic, AlgebraContext context)
    {
        var evaluated = Evaluator.EvaluateOperands(logic, context);
        if (Decide(logic.Kind, [.. evaluated.Operands.Select(TruthOf)]) is { } holds)
            return Canonical.Truth(holds);
        if (logic.Kind is not (LogicKind.And or LogicKind.Or))
            return evaluated;

        ImmutableArray<Expr> open = [.. evaluated.Operands.Where(operand => TruthOf(operand) is null).Distinct()];
        return open.Length == 1 ? open[0] : new Logic(logic.Kind, open);
    }

    /// <summary>A case that cannot apply is never evaluated, so that it may be undefined, or call its own function.</summary>
    public static Expr Evaluate(Piecewise piecewise, AlgebraContext context)
    {
        var open = new List<Expr>();
        var otherwise = piecewise.Otherwise;
        foreach (var (value, written) in piecewise.Cases)
        {
            var condition = Evaluator.Evaluate(written, context);
            var holds = condition is Relation relation ? Holds(relation, context) : TruthOf(condition);
            if (holds is true)
            {
                otherwise = value;
                break;
            }

            if (holds is null)
                open.AddRange(Evaluator.Evaluate(value, context), condition);
        }

        if (otherwise is not null)
            open.Add(Evaluator.Evaluate(otherwise, context));
        return open.Count switch
        {
            0 => throw AlgebraErrors.Undefined("None of the cases applies here."),
            1 => open[0],
            _ => new Piecewise([.. open]),
        };
    }

    /// <summary>Whether a relation with evaluated sides holds for every value that the assumptions allow, or for none.</summary>
    public static bool? Holds(Relation relation, AlgebraContext context) =>
        Decide(LogicKind.And,
            [.. relation.Kinds.Select((kind, i) => Holds(relation.Operands[i], kind, relation.Operands[i + 1], context))]);

    private static bool? TruthOf(Expr statement) =>
        statement == Canonical.True ? true : statement == Canonical.False ? false : null;

    private static bool? Holds(Expr left, RelationKind kind, Expr right, AlgebraContext context)
    {
        if (left is Quantity first && right is Quantity second && first.Unit == second.Unit)
            return Holds(first.Value, kind, second.Value, context);
        if (kind == RelationKind.Divides)
            return left is Number { Value.IsZero: false } && right is Number ? (right / left).IsInteger : null;
        if (!left.IsScalar || !right.IsScalar)
            return HoldsForStructures(left, kind, right, context);

        if (kind.IsOrdering() && (Signs.Of(left) == Sign.NonReal || Signs.Of(right) == Sign.NonReal))
            throw AlgebraErrors.Undefined("Complex numbers have no order, so they cannot be compared with < or >.");
        return left == right ? Decide(kind, Sign.Zero)
            : Decide(kind, Signs.Of(left - right))
                ?? (left.SymbolMask == 0 && right.SymbolMask == 0
                    ? Decide(kind, Signs.Of(SimpleConstants.Reveal(left - right, context)))
                    : null);
    }

    private static bool? HoldsForStructures(Expr left, RelationKind kind, Expr right, AlgebraContext context)
    {
        var areArrays =
            left is Matrix or Collection { Kind: CollectionKind.Tuple or CollectionKind.Vector or CollectionKind.List }
            && left.GetType() == right.GetType() && left.CompareLabels(right) == 0;
        if (!areArrays || kind is not (RelationKind.Equal or RelationKind.NotEqual))
            return SetEvaluator.Holds(left, kind, right, context);

        var areEqual = left.Operands.Length == right.Operands.Length
            ? Decide(
                LogicKind.And,
                [true, .. left.Operands.Zip(
                    right.Operands, (first, second) => Holds(first, RelationKind.Equal, second, context))])
            : false;
        return kind == RelationKind.Equal ? areEqual : !areEqual;
    }
}
