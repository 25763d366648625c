namespace Algebra.Semantics.Expressions;

/// <summary>Builds and recognises sets as trees.</summary>
internal static class SetExpressions
{
    public static readonly Constant Integers = new(ConstantKind.Integers);
    public static readonly Constant Reals = new(ConstantKind.Reals);
    public static readonly Constant Complexes = new(ConstantKind.Complexes);
    public static readonly Collection Empty = new(CollectionKind.Set);

    extension(Expr expr)
    {
        public bool IsNumberSet => expr is Constant { Kind: >= ConstantKind.Naturals and <= ConstantKind.Complexes };

        /// <summary>Whether it is a set by its form. A letter may stand for one too.</summary>
        public bool IsSet => expr.IsNumberSet
            || expr is Interval or SetBuilder or SetOperation or Collection { Kind: CollectionKind.Set }
                or BigOperator { Kind: BigOperatorKind.Union or BigOperatorKind.Intersection };

        /// <summary>Whether it lists all of its members, with no dots or words among them.</summary>
        public bool IsListedSet => expr is Collection { Kind: CollectionKind.Set }
            && !expr.Operands.Any(static item => item is Constant { Kind: ConstantKind.Ellipsis });
    }

    public static Collection Finite(IEnumerable<Expr> items) => new(CollectionKind.Set, [.. items]);

    /// <summary>A flat union, without empty sets.</summary>
    public static Expr Union(IEnumerable<Expr> sets)
    {
        ImmutableArray<Expr> parts =
            [.. sets.SelectMany(set => Flatten(set, SetOperationKind.Union)).Where(set => set != Empty).Distinct()];
        return parts.Length > 1 ? new SetOperation(SetOperationKind.Union, parts) : parts.FirstOrDefault(Empty);
    }

    public static Expr Difference(Expr set, Expr removed) =>
        removed == Empty || set == Empty ? set : new SetOperation(SetOperationKind.Difference, set, removed);

    public static ImmutableArray<Expr> Flatten(Expr set, SetOperationKind kind) =>
        set is SetOperation operation && operation.Kind == kind ? set.Operands : [set];

    /// <summary>Where a set is expected, a pair is an open interval.</summary>
    public static Expr AsSet(Expr value) => value is Collection { Kind: CollectionKind.Tuple, Operands: [var lower, var upper] }
        ? new Interval(lower, upper, includesLower: false, includesUpper: false)
        : value;
}
