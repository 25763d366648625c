using System.Collections.Concurrent;

namespace Algebra.Parsing;

/// <summary>Finds the symbol for a character.</summary>
internal static class SymbolTable
{
    private static readonly MathSymbol?[] Ascii = new MathSymbol[128];

    // Searching the tables takes as long as parsing a whole formula, so each character is searched for once.
    private static ConcurrentDictionary<string, CommandSpec?>? pasted;

    public static CommandTable[] Tables { get; } =
    [
        Of(SymbolRows.Ordinary, AtomClass.Ordinary),
        Of(SymbolRows.Relation, AtomClass.Relation),
        Of(SymbolRows.Binary, AtomClass.Binary),
        Of(SymbolRows.Operator, AtomClass.Operator),
        Of(SymbolRows.Open, AtomClass.Open),
        Of(SymbolRows.Close, AtomClass.Close),
        Of(SymbolRows.Inner, AtomClass.Inner),
        Of(SymbolRows.Punctuation, AtomClass.Punctuation),
        new(SymbolRows.Typed, DeclareTyped),
    ];

    /// <summary>The symbol that a typed character stands for.</summary>
    public static MathSymbol ForAscii(char character) => Ascii[character] ??= character switch
    {
        '+' => new("+", '+', AtomClass.Binary),
        '-' => new("-", '−', AtomClass.Binary),
        '*' => new("*", '∗', AtomClass.Binary),
        '=' or '<' or '>' or ':' => Typed(character, AtomClass.Relation),
        '(' or '[' => Typed(character, AtomClass.Open),
        ')' or ']' or '!' or '?' => Typed(character, AtomClass.Close),
        ',' or ';' => Typed(character, AtomClass.Punctuation),
        '$' or '{' or '}' => Named($@"\{character}"),
        '\'' => Named(@"\prime"),
        '`' => new("`", '‘', AtomClass.Ordinary),
        _ => Typed(character, AtomClass.Ordinary),
    };

    /// <summary>The symbol for any character. One without a name is spelt as itself, and has the class of its block.</summary>
    public static MathSymbol For(int codePoint) => codePoint < Ascii.Length
        ? ForAscii((char)codePoint)
        : CommandFor(codePoint)?.MathSymbol ?? new(char.ConvertFromUtf32(codePoint), codePoint, ClassOfBlock(codePoint));

    public static MathSymbol Named(string name) => BuiltInCommands.Find(name)!.MathSymbol!;

    /// <summary>The command that a pasted character stands for, if there is one.</summary>
    public static CommandSpec? CommandFor(int codePoint)
    {
        if (codePoint is < 0x80 or > char.MaxValue)
            return null;

        var character = ((char)codePoint).ToString();
        return LazyInitializer.EnsureInitialized(ref pasted, () => []).GetOrAdd(character, Search);
    }

    private static CommandSpec? Search(string character)
    {
        foreach (var table in Tables)
        {
            if (table.NameOf(character) is { } name)
                return BuiltInCommands.Find(name);
        }

        return null;
    }

    private static MathSymbol Typed(char character, AtomClass atomClass) => new(character.ToString(), character, atomClass);

    private static CommandTable Of(string rows, AtomClass atomClass) =>
        new(rows, (name, character) => CommandSpec.ForSymbol(name, new MathSymbol(name, character[0], atomClass)));

    private static CommandSpec DeclareTyped(string name, string character) =>
        CommandSpec.ForSymbol(name, ForAscii(character[0])) with { IsForeign = true };

    private static AtomClass ClassOfBlock(int codePoint) => codePoint switch
    {
        (>= 0x222B and <= 0x2233) or (>= 0x2A00 and <= 0x2A1C) => AtomClass.Operator,
        (>= 0x2190 and <= 0x21FF) or (>= 0x27F0 and <= 0x27FF) or (>= 0x2900 and <= 0x297F) => AtomClass.Relation,
        (>= 0x2239 and <= 0x228B) or (>= 0x22A6 and <= 0x22B8) or (>= 0x22D4 and <= 0x22ED) => AtomClass.Relation,
        (>= 0x22F2 and <= 0x22FF) or (>= 0x2A66 and <= 0x2AF3) => AtomClass.Relation,
        (>= 0x228C and <= 0x22A1) or (>= 0x2A22 and <= 0x2A65) => AtomClass.Binary,
        >= 0x2983 and <= 0x2998 => codePoint % 2 == 1 ? AtomClass.Open : AtomClass.Close,
        _ => AtomClass.Ordinary,
    };
}
