namespace Algebra.Parsing.Chemistry;

/// <summary>A position in a part of the argument of <c>\ce</c> or <c>\pu</c>. After a fault, every part is at its end.</summary>
internal sealed class ChemistryReader
{
    private const int MaxDepth = 50;
    private readonly ChemistryReader _root;
    private readonly string _text;
    private readonly int _end, _depth;

    public ChemistryReader(string text, CommandRegistry commands) =>
        (_root, Commands, _text, _end) = (this, commands, text, text.Length);

    private ChemistryReader(ChemistryReader outer, int start, int length)
    {
        (_root, Commands, _text) = (outer._root, outer.Commands, outer._text);
        (Position, _end, _depth) = (start, start + length, outer._depth + 1);
    }

    public CommandRegistry Commands { get; }

    /// <summary>The first fault, and its place in the argument.</summary>
    public (string Message, int Start, int Length)? Fault { get; private set; }

    public int Position { get; set; }

    public ReadOnlySpan<char> Rest => _root.Fault is null && Position < _end ? _text.AsSpan(Position, _end - Position) : [];

    public bool AtEnd => Rest.IsEmpty;

    /// <summary>The next character, or U+0000 at the end.</summary>
    public char Next => Rest is [var next, ..] ? next : '\0';

    public static int CountDigits(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExceptInRange('0', '9') is >= 0 and var count ? count : text.Length;

    public string Take(int length)
    {
        var taken = Rest[..Math.Min(length, Rest.Length)].ToString();
        Position += taken.Length;
        return taken;
    }

    public bool TryTake(string expected)
    {
        var found = Rest.StartsWith(expected, StringComparison.Ordinal);
        Position += found ? expected.Length : 0;
        return found;
    }

    public string TakeWhile(Func<char, bool> belongs)
    {
        var rest = Rest;
        var length = 0;
        while (length < rest.Length && belongs(rest[length]))
            length++;
        return Take(length);
    }

    /// <summary>Takes a backslash with its letters, or with the one other character after it.</summary>
    public string TakeCommand() => Take(1) + (char.IsAsciiLetter(Next) ? TakeWhile(char.IsAsciiLetter) : TakeCharacter());

    public string TakeCharacter() => Take(char.IsHighSurrogate(Next) ? 2 : 1);

    /// <summary>Takes all that is left, as LaTeX.</summary>
    public string TakeLatex() => TexText.EscapePercent(Take(Rest.Length));

    public bool SkipSpace()
    {
        var length = Rest.Length - Rest.TrimStart().Length;
        Position += length;
        return length > 0;
    }

    /// <summary>Takes some characters, and gives a reader for them, less a margin at each end.</summary>
    public ChemistryReader TakePart(int length, int margin = 0)
    {
        if (_depth == MaxDepth)
            Fail($"The formula has more than {MaxDepth} levels of nesting.", 1);
        Position += length;
        return new ChemistryReader(this, Position - length + margin, length - (2 * margin));
    }

    /// <summary>Takes the group that is next, and gives a reader for what is in its braces.</summary>
    public ChemistryReader TakeGroup() => TakeEnclosed(TexText.GroupLength(Rest), "This { is never closed. Add }.");

    /// <summary>Takes the <c>$…$</c> that is next, and gives the LaTeX in it.</summary>
    public string TakeMath() => TakeEnclosed(LengthUpTo('$', Rest), "This $ is never closed. Add another $.").TakeLatex() + " ";

    /// <summary>Takes the <c>[…]</c> that is next, if it is closed, and gives a reader for what is in it.</summary>
    public ChemistryReader? TakeBracket()
    {
        // A bracket may also start a complex, and the bound keeps a run of unclosed ones from taking quadratic time.
        const int LongestLabel = 1000;
        return Next == '[' && LengthUpTo(']', Rest[..Math.Min(Rest.Length, LongestLabel)]) is > 0 and var length
            ? TakePart(length, 1)
            : null;
    }

    public void Fail(string message, int length) => _root.Fault ??= (message, Position, length);

    private static int LengthUpTo(char closer, ReadOnlySpan<char> text)
    {
        for (int index = 1, braces = 0, brackets = 0; index < text.Length; index += text[index] == '\\' ? 2 : 1)
        {
            if (text[index] == closer && braces == 0 && brackets == 0)
                return index + 1;
            braces += text[index] switch { '{' => 1, '}' => -1, _ => 0 };
            brackets += closer != ']' || braces > 0 ? 0 : text[index] switch { '[' => 1, ']' => -1, _ => 0 };
        }

        return -1;
    }

    private ChemistryReader TakeEnclosed(int length, string unclosed)
    {
        if (length < 0)
            Fail(unclosed, 1);
        return length < 0 ? this : TakePart(length, 1);
    }
}
