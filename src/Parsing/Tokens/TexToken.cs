using System.Runtime.InteropServices;

namespace Algebra.Parsing;

internal enum TexTokenKind : byte
{
    /// <summary>The end of the input. It is never consumed.</summary>
    End,
    Character,
    Number,

    /// <summary>A backslash and its name, or <c>~</c>.</summary>
    Command,
    Space,

    /// <summary>What TeX's eyes skip: a comment, the spaces after a command's name, a character of no width.</summary>
    Ignored,
    BeginGroup,
    EndGroup,
    Superscript,
    Subscript,
    Alignment,
    Dollar,

    /// <summary>One or more <c>#</c>, and the digit after them if there is one.</summary>
    Parameter,

    /// <summary>A whole <c>\verb|…|</c>.</summary>
    Verbatim,

    /// <summary>Something for which an error has been reported.</summary>
    Invalid,

    /// <summary>A whole <c>\begin{name}</c>, which the macro expander makes. Its text is the name.</summary>
    BeginEnvironment,

    /// <summary>A whole <c>\end{name}</c>, which the macro expander makes. Its text is the name.</summary>
    EndEnvironment,
}

/// <summary>A slice of the formula or of a macro's body.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Source">The string that holds its text.</param>
/// <param name="Start">Where its text starts in <paramref name="Source"/>.</param>
/// <param name="Length">The length of its text.</param>
/// <param name="Span">The place in the caller's string that answers for it.</param>
internal readonly record struct TexToken(TexTokenKind Kind, string Source, int Start, int Length, SourceSpan Span)
{
    /// <summary>The registry's entry for a command, once it has been looked up. Macros no longer shadow it then.</summary>
    public CommandSpec? Command { get; init; }

    public ReadOnlySpan<char> Text => Source.AsSpan(Start, Length);

    public char First => Source[Start];

    /// <summary>The code point of a character token.</summary>
    public int CodePoint => Length == 2 ? char.ConvertToUtf32(First, Source[Start + 1]) : First;

    public CommandRole Role => Command?.Role ?? CommandRole.None;

    public bool IsControlWord => Kind == TexTokenKind.Command && Length > 1 && char.IsAsciiLetter(Source[Start + Length - 1]);

    /// <summary>
    /// What it counts against the limit on tokens. Each digit is a token to TeX, and no copy of a long text is free.
    /// </summary>
    public int Weight => Kind is TexTokenKind.Number or TexTokenKind.Verbatim ? Length : 1 + (Length / 32);

    /// <summary>The n of <c>#n</c>, or 0 for any other token.</summary>
    public int ParameterNumber =>
        Kind == TexTokenKind.Parameter && Text is ['#', >= '1' and <= '9' and var digit] ? digit - '0' : 0;

    public static TexToken From(TexTokenKind kind, string text, SourceSpan span) => new(kind, text, 0, text.Length, span);

    public static long WeightOf(ReadOnlySpan<TexToken> tokens)
    {
        long weight = 0;
        foreach (ref readonly var token in tokens)
            weight += token.Weight;
        return weight;
    }

    public static long WeightOf(List<TexToken> tokens) => WeightOf(CollectionsMarshal.AsSpan(tokens));

    public bool Is(char character) => Kind == TexTokenKind.Character && First == character;

    public bool IsCommand(string name) => Kind == TexTokenKind.Command && Text.SequenceEqual(name);

    public bool Matches(in TexToken other) =>
        Kind == other.Kind && (Kind == TexTokenKind.Space || Text.SequenceEqual(other.Text));

    /// <summary>A part of this token. It has a place of its own only if this token stands in the caller's string.</summary>
    public TexToken Slice(TexTokenKind kind, int offset, int length) =>
        new(kind, Source, Start + offset, length, Span == new SourceSpan(Start, Length) ? new(Start + offset, length) : Span);

    /// <summary>The token as it would be written.</summary>
    public override string ToString() => Kind switch
    {
        TexTokenKind.BeginEnvironment => $@"\begin{{{Text}}}",
        TexTokenKind.EndEnvironment => $@"\end{{{Text}}}",
        _ => Text.ToString(),
    };
}
