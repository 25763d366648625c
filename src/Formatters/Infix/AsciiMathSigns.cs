using Algebra.Semantics;
using Algebra.Semantics.Expressions;

namespace Algebra.Formatters;

/// <summary>The AsciiMath of constants, operators and marks. Where it has no word for a sign, it takes the character.</summary>
internal static class AsciiMathSigns
{
    public static string SignFor(ConstantKind kind) => kind switch
    {
        ConstantKind.Infinity => "oo",
        ConstantKind.Naturals => "NN",
        ConstantKind.Integers => "ZZ",
        ConstantKind.Rationals => "QQ",
        ConstantKind.Reals => "RR",
        ConstantKind.Complexes => "CC",
        ConstantKind.True or ConstantKind.False or ConstantKind.Undefined => $"\"{Parsing.PlainTextSigns.SignFor(kind)}\"",
        _ => Parsing.PlainTextSigns.SignFor(kind),
    };

    public static string SignFor(RelationKind kind) => kind switch
    {
        RelationKind.Approximately => "~~",
        RelationKind.Identical => "-=",
        RelationKind.In => "in",
        RelationKind.NotIn => "!in",
        RelationKind.Subset => "sub",
        RelationKind.SubsetOrEqual => "sube",
        RelationKind.Superset => "sup",
        RelationKind.SupersetOrEqual => "supe",
        RelationKind.Congruent => "~=",
        RelationKind.Proportional => "prop",
        RelationKind.Perpendicular => "_|_",
        RelationKind.TendsTo => "->",
        RelationKind.MapsTo => "|->",
        _ => Parsing.PlainTextSigns.SignFor(kind).Trim(),
    };

    public static string SignFor(LogicKind kind) => kind switch
    {
        LogicKind.And => "^^",
        LogicKind.Or => "vv",
        LogicKind.Xor => "o+",
        LogicKind.Not => "not",
        LogicKind.Implies => "=>",
        LogicKind.Iff => "<=>",
        LogicKind.ForAll => "AA",
        _ => "EE",
    };

    public static string SignFor(SetOperationKind kind) => kind switch
    {
        SetOperationKind.Union => "uu",
        SetOperationKind.Intersection => "nn",
        _ => "setminus",
    };

    public static string SignFor(BigOperatorKind kind) => kind switch
    {
        BigOperatorKind.Sum => "sum",
        BigOperatorKind.Product => "prod",
        BigOperatorKind.Union => "uuu",
        _ => "nnn",
    };

    /// <summary>The pattern of a built-in function that has a sign of its own.</summary>
    public static string? PatternOf(FunctionDefinition function) => function.Name switch
    {
        "abs" or "floor" or "ceil" or "norm" => function.Name + "(#1)",
        "factorial" => "#1!",
        "factorial2" => "#1!!",
        "percent" => "#1%",
        "degrees" => "#1^@",
        "transpose" => "#1^TT",
        "conj" => "bar(#1)",
        "binomial" => "((#1),(#2))",
        "logb" => "log_(#2)(#1)",
        _ => null,
    };

    /// <summary>Whether AsciiMath sets the word upright as a function, rather than as a product of letters.</summary>
    public static bool IsFunction(string name) =>
        name is "sin" or "cos" or "tan" or "sec" or "csc" or "cot" or "arcsin" or "arccos"
            or "arctan" or "sinh" or "cosh" or "tanh" or "sech" or "csch" or "coth" or "exp" or "log" or "ln" or "det" or "gcd"
            or "lcm" or "min" or "max";

    public static string? MarkOf(string command) => command switch
    {
        "hat" or "bar" or "vec" or "dot" or "ddot" or "tilde" or "overline" or "underline" => command,
        "angle" => "/_",
        "triangle" or "Delta" => command,
        "widehat" => "hat",
        "widetilde" => "tilde",
        "overrightarrow" => "vec",
        "mathbf" or "boldsymbol" => "bb",
        "mathbb" => "bbb",
        "mathcal" or "mathscr" => "cc",
        "mathfrak" => "fr",
        "mathsf" => "sf",
        "mathtt" => "tt",
        _ => null,
    };

    /// <summary>The word for a Greek letter, or the letter where AsciiMath has no word.</summary>
    public static string? LetterOf(string name) =>
        name is "varkappa" or "omicron" or "varpi" or "varrho" or "varsigma" or "Upsilon" or "ell" or "hbar"
            ? GreekLetters.CharacterOf(name).ToString()
            : GreekLetters.IsName(name) ? name : null;
}
