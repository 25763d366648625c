using Algebra.Semantics;
using Algebra.Semantics.Expressions;

namespace Algebra.Parsing;

/// <summary>
/// The words and signs of plain text, for its reader and its writer. Where Algebrite and math.js have no sign, it is a
/// character that both reject: a word between two operands would be a factor to them.
/// </summary>
internal static class PlainTextSigns
{
    public static string SignFor(ConstantKind kind) => kind switch
    {
        ConstantKind.ImaginaryUnit => "i",
        ConstantKind.Pi => "pi",
        ConstantKind.E => "e",
        ConstantKind.True => "true",
        ConstantKind.False => "false",
        ConstantKind.Ellipsis => "...",
        ConstantKind.Undefined => "undefined",
        ConstantKind.Omitted => "",
        _ => kind.ToString(),
    };

    public static string SignFor(RelationKind kind) => kind switch
    {
        RelationKind.Equal => "=",
        RelationKind.NotEqual => "!=",
        RelationKind.Less => "<",
        RelationKind.LessOrEqual => "<=",
        RelationKind.Greater => ">",
        RelationKind.GreaterOrEqual => ">=",
        RelationKind.Approximately => "≈",
        RelationKind.Identical => "≡",
        RelationKind.DefinedAs => ":=",
        RelationKind.In => "∈",
        RelationKind.NotIn => "∉",
        RelationKind.Subset => "⊂",
        RelationKind.SubsetOrEqual => "⊆",
        RelationKind.Superset => "⊃",
        RelationKind.SupersetOrEqual => "⊇",
        RelationKind.Divides => "∣",
        RelationKind.Similar => "∼",
        RelationKind.Congruent => "≅",
        RelationKind.Proportional => "∝",
        RelationKind.Parallel => "∥",
        RelationKind.Perpendicular => "⊥",
        RelationKind.TendsTo => "→",
        _ => "↦",
    };

    public static string SignFor(SetOperationKind kind) => kind switch
    {
        SetOperationKind.Union => "∪",
        SetOperationKind.Intersection => "∩",
        _ => "∖",
    };

    public static string SignFor(LogicKind kind) => kind.ToString().ToLowerInvariant();

    public static string SignFor(CollectionKind kind) => kind.ToString().ToLowerInvariant();

    public static string SignFor(Binder binder) => binder switch
    {
        BigOperator { Kind: BigOperatorKind.Sum } => "sum",
        BigOperator { Kind: BigOperatorKind.Product } => "product",
        BigOperator { Kind: BigOperatorKind.Union } => "bigunion",
        BigOperator => "bigintersection",
        Integral { Upper: not null } => "defint",
        Integral { Region: not null } => "integralover",
        Integral => "integral",
        Derivative => "derivative",
        Limit { Side: LimitSide.Left } => "limitleft",
        Limit { Side: LimitSide.Right } => "limitright",
        Limit => "limit",
        _ => "at",
    };

    public static ConstantKind? ConstantOf(string word) => word switch
    {
        "i" => ConstantKind.ImaginaryUnit,
        "pi" or "π" => ConstantKind.Pi,
        "e" => ConstantKind.E,
        "Infinity" or "infinity" or "inf" or "oo" => ConstantKind.Infinity,
        "true" => ConstantKind.True,
        "false" => ConstantKind.False,
        "Naturals" or "ℕ" => ConstantKind.Naturals,
        "Integers" or "ℤ" => ConstantKind.Integers,
        "Rationals" or "ℚ" => ConstantKind.Rationals,
        "Reals" or "ℝ" => ConstantKind.Reals,
        "Complexes" or "ℂ" => ConstantKind.Complexes,
        "undefined" or "NaN" => ConstantKind.Undefined,
        _ => null,
    };

    /// <summary>
    /// A variable's name. One that is a constant or an operator here, in math.js or in Algebrite ends in an underscore.
    /// </summary>
    public static string NameOf(SymbolParts name)
    {
        var word = Identifiers.Spell(name);
        return ConstantOf(word) is not null
            || word is "and" or "or" or "xor" or "not" or "mod" or "in" or "to" or "null" or "end" or "last"
            || PlainTextCalls.NeedsNoBrackets(word)
            ? word + "_"
            : word;
    }

    /// <summary>
    /// The name of a user's function, which must not be taken for a built-in one. Algebrite's d is the derivative.
    /// </summary>
    public static string FunctionNameOf(SymbolParts name)
    {
        var word = NameOf(name);
        return word is "d" or "gamma" || PlainTextCalls.IsKnown(word) ? word + "_" : word;
    }
}
