using System.Text;

namespace Algebra.Parsing.Chemistry;

/// <summary>
/// Translates what follows <c>_</c> or <c>^</c>. There a lone small letter is a variable, and a raised dot an electron.
/// </summary>
internal static class ScriptWriter
{
    /// <summary>Takes the <c>_</c> or <c>^</c> that is next, with its argument.</summary>
    public static Script Take(ChemistryReader reader)
    {
        var isUpper = reader.Take(1) == "^";
        return new(isUpper, reader.Rest switch
        {
            ['{', ..] => Write(reader.TakeGroup(), isUpper),
            ['$', ..] => reader.TakeMath(),
            ['\\', ..] => TakeCommand(reader),
            var rest => Write(reader.TakePart(BareLength(rest)), isUpper),
        });
    }

    // The space in "^\circ C" only ends the command's name.
    private static string TakeCommand(ChemistryReader reader)
    {
        var command = EmbeddedCommands.Take(reader, reader.TakeCommand());
        reader.Position += reader.Rest is [' ', >= 'A' and <= 'Z', ..] ? 1 : 0;
        return command;
    }

    private static int BareLength(ReadOnlySpan<char> text) => text switch
    {
        [] or ['^' or '_', ..] => 0,
        ['+' or '-', >= '0' and <= '9', ..] => 1 + ChemistryReader.CountDigits(text[1..]),
        [>= '0' and <= '9', ..] => ChemistryReader.CountDigits(text),
        _ when char.IsWhiteSpace(text[0]) => 0,
        _ => Math.Max(SpeciesWriter.StateLength(text), char.IsSurrogate(text[0]) ? Math.Min(2, text.Length) : 1),
    };

    private static string Write(ChemistryReader reader, bool isUpper)
    {
        // The x of a neutral defect and the i of an interstitial site, in Kröger-Vink notation.
        if (isUpper && reader.Rest is "x")
            return @"\times ";
        var isUpright = reader.Rest is "i" or ['i', ',', ..]
            || (!reader.AtEnd && SpeciesWriter.StateLength(reader.Rest) == reader.Rest.Length);

        var latex = new StringBuilder();
        while (true)
        {
            var afterSpace = reader.SkipSpace();
            if (reader.AtEnd)
                return latex.ToString();

            latex.Append(afterSpace && latex.Length > 0 && latex[^1] == '}' && char.IsLetter(reader.Next) ? "~" : "");
            isUpright &= reader.Next != ',';
            latex.Append(reader.Next switch
            {
                var letter when char.IsLetter(letter) => TakeWord(reader, isUpright),
                >= '0' and <= '9' => Amounts.TakeDecimal(reader).Replace(",", "{,}", StringComparison.Ordinal),
                '$' => "{" + reader.TakeMath() + "}",
                '{' => SpeciesWriter.Group(reader.TakeGroup()),
                '\\' => EmbeddedCommands.Take(reader, reader.TakeCommand()),
                '^' or '_' => ScriptRun.Write("{}", [Take(reader)]),
                _ => Sign(reader.TakeCharacter(), isUpper),
            });
        }
    }

    private static string TakeWord(ChemistryReader reader, bool isUpright)
    {
        var word = reader.TakeWhile(char.IsLetter);
        var count = word.Any(char.IsUpper) && char.IsAsciiDigit(reader.Next) ? $"_{{{reader.TakeWhile(char.IsAsciiDigit)}}}" : "";
        return !isUpright && word is [>= 'a' and <= 'z'] ? word : $@"\mathrm{{{word}{count}}}";
    }

    private static string Sign(string sign, bool isUpper) => sign switch
    {
        "." when isUpper => @"\mkern1mu\bullet\mkern1mu ",
        "'" => @"\prime ",
        "#" or "%" or "&" => @"\" + sign,
        _ => sign,
    };
}
