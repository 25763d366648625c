using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Equivalence;

/// <summary>Answers in words.</summary>
internal static class Words
{
    /// <summary>The value that a stock phrase stands for, or else the answer as it is. An upright word counts as text.</summary>
    public static Expr Meaning(Expr answer) => (answer is Text or Symbol { Name.Length: > 1 } ? Spelling(answer) : null) switch
    {
        "nosolution" or "nosolutions" or "norealsolution" or "norealsolutions" or "norealroots" or "emptyset" =>
            SetExpressions.Empty,
        "allreals" or "allrealnumbers" or "anyrealnumber" or "realnumbers" => SetExpressions.Reals,
        "undefined" or "dne" or "doesnotexist" => new Constant(ConstantKind.Undefined),
        "true" => Canonical.True,
        "false" => Canonical.False,
        "infinity" => Canonical.Infinity,
        _ => answer,
    };

    /// <summary>Case, spaces and punctuation do not count, nor whether the letters were set as text.</summary>
    public static Finding Compare(Expr left, Expr right) => (Spelling(left), Spelling(right)) switch
    {
        (null, _) or (_, null) => Finding.Undecided("Words cannot be compared with a formula."),
        var (first, second) when first == second => Finding.Equal,
        _ => Finding.Different("The words differ."),
    };

    private static string? Spelling(Expr answer) => answer switch
    {
        Text text => Letters(text.Content),
        Symbol symbol => Letters(symbol.Name),
        Constant { VariableName: { } name } => name,
        Product when answer.Operands.Select(Spelling).ToList() is var parts && !parts.Contains(null) => string.Concat(parts),
        _ => null,
    };

    private static string Letters(string text) =>
        string.Concat(text.TrimEnd('.', '!').Where(letter => !char.IsWhiteSpace(letter) && letter is not ('(' or ')'))
            .Select(char.ToLowerInvariant));
}
