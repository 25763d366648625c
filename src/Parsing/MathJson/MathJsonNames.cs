using Algebra.Semantics;
using Algebra.Semantics.Expressions;

namespace Algebra.Parsing;

/// <summary>The names of MathJSON, for its reader and its writer. Those of functions are in their declarations.</summary>
internal static class MathJsonNames
{
    private static readonly (string Ours, string Theirs)[] Letters =
    [
        ("varepsilon", "epsilonSymbol"), ("vartheta", "thetaSymbol"), ("varkappa", "kappaSymbol"), ("varpi", "piSymbol"),
        ("varrho", "rhoSymbol"), ("varsigma", "finalSigma"), ("Pi", "CapitalPi"), ("hbar", "hBar"),
    ];

    public static string NameFor(ConstantKind kind) => kind switch
    {
        ConstantKind.E => "ExponentialE",
        ConstantKind.Infinity => "PositiveInfinity",
        ConstantKind.Naturals => "NonNegativeIntegers",
        ConstantKind.Rationals => "RationalNumbers",
        ConstantKind.Reals => "RealNumbers",
        ConstantKind.Complexes => "ComplexNumbers",
        ConstantKind.Ellipsis => "ContinuationPlaceholder",
        ConstantKind.Omitted => "Nothing",
        _ => kind.ToString(),
    };

    public static string NameFor(RelationKind kind) => kind switch
    {
        RelationKind.LessOrEqual => "LessEqual",
        RelationKind.GreaterOrEqual => "GreaterEqual",
        RelationKind.Approximately => "Approx",
        RelationKind.Identical => "IdenticallyEqual",
        RelationKind.DefinedAs => "Assign",
        RelationKind.In => "Element",
        RelationKind.NotIn => "NotElement",
        RelationKind.SubsetOrEqual => "SubsetEqual",
        RelationKind.SupersetOrEqual => "SupersetEqual",
        RelationKind.Similar => "Tilde",
        RelationKind.Congruent => "TildeFullEqual",
        RelationKind.TendsTo => "To",
        _ => kind.ToString(),
    };

    public static string NameFor(LogicKind kind) => kind == LogicKind.Iff ? "Equivalent" : kind.ToString();

    public static string NameFor(SetOperationKind kind) => kind == SetOperationKind.Difference ? "SetMinus" : kind.ToString();

    public static string NameFor(BigOperatorKind kind) =>
        kind is BigOperatorKind.Sum or BigOperatorKind.Product ? kind.ToString() : $"Big{kind}";

    public static string NameFor(CollectionKind kind) => kind switch
    {
        CollectionKind.Vector => "AngleBracket",
        CollectionKind.Ratio => "Colon",
        _ => kind.ToString(),
    };

    /// <summary>Compute Engine writes a system as the list of its equations.</summary>
    public static CollectionKind KindOfList(ImmutableArray<Expr> items) =>
        items.Length > 1 && items.All(item => item is Relation) ? CollectionKind.System : CollectionKind.List;

    /// <summary>Whether the operator takes a whole chain.</summary>
    public static bool IsTransitive(RelationKind kind) => kind is <= RelationKind.GreaterOrEqual and not RelationKind.NotEqual;

    /// <summary>MathJSON keeps words that start with a capital for its own library.</summary>
    public static bool IsLibraryName(string name) =>
        name is [>= 'A' and <= 'Z', _, ..] && !name.Contains('_', StringComparison.Ordinal) && !GreekLetters.IsName(name);

    public static string NameOf(SymbolParts name)
    {
        var word = Identifiers.Spell(name);
        return Array.Find(Letters, letter => letter.Ours == word).Theirs
            ?? (word is "e" or "i" || IsLibraryName(word) ? word + "_" : word);
    }

    public static string FunctionNameOf(SymbolParts name) => name.Name is "D" or "N" or "Gamma" ? name.Name + "_" : NameOf(name);

    public static SymbolParts? Read(string name) =>
        Identifiers.Read(Array.Find(Letters, letter => letter.Theirs == name).Ours ?? name);
}
