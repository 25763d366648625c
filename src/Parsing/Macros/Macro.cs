namespace Algebra.Parsing;

/// <summary>Tokens that take the place of a command and its arguments.</summary>
/// <param name="Body">The tokens, in which <c>#n</c> stands for an argument.</param>
/// <param name="ParameterCount">The number of arguments.</param>
internal sealed record Macro(TexToken[] Body, int ParameterCount)
{
    /// <summary>If the first argument is optional, its value when it is left out.</summary>
    public TexToken[]? Default { get; init; }

    /// <summary>For <c>\def</c>: the tokens that must come before the first argument, and then those that end each.</summary>
    public IReadOnlyList<List<TexToken>>? Delimiters { get; init; }

    /// <summary>Whether the definition outlasts its group.</summary>
    public bool IsGlobal { get; init; }

    /// <summary>Its arguments as the registry lists them.</summary>
    public ImmutableArray<ArgumentKind> Arguments =>
        ParameterCount == 0 ? [] : [.. Enumerable.Repeat(ArgumentKind.Math, ParameterCount)];

    /// <summary>A macro that takes as many arguments as the highest <c>#n</c> of its body.</summary>
    public static Macro FromText(string body, LatexTokenizer tokenizer)
    {
        var tokens = tokenizer.ToTokens(body);
        var count = 0;
        foreach (var token in tokens)
            count = Math.Max(count, token.ParameterNumber);
        return new Macro(tokens, count);
    }
}
