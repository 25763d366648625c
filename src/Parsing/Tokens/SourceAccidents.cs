namespace Algebra.Parsing;

/// <summary>
/// Notices what happens to LaTeX by accident: a backslash eaten by a string literal, a percent sign without one.
/// </summary>
internal static class SourceAccidents
{
    private const string Controls = "\a\b\e\f\n\r\t\v", ControlLetters = "abefnrtv";

    /// <summary>Checks a space, an ignored or an invalid token of the source, and gives the token to go on with.</summary>
    public static TexToken Check(in TexToken token, bool inText, CommandRegistry commands, SyntaxLog log)
    {
        if (token.First == '%')
            CheckComment(token, log);
        else if (token.Kind == TexTokenKind.Invalid || (token.Text[^1] < ' ' && !inText))
            return CheckControl(token, commands, log);
        return token;
    }

    /// <summary>
    /// Checks a <c>\\</c> outside a table: <c>\\frac</c> is no line break, but a string escaped once too often.
    /// </summary>
    public static void CheckDoubledBackslash(in TexToken lineEnd, CommandRegistry commands, SyntaxLog log)
    {
        var (source, start) = (lineEnd.Source, lineEnd.Start + 1);
        var end = EndOfLetters(source, start + 1);
        if (lineEnd.Text is not @"\\" || end - start < 3 || commands.Find(source.AsSpan(start..end)) is null)
            return;

        var span = lineEnd.Span.Start == lineEnd.Start ? SourceSpan.Between(lineEnd.Start, end) : lineEnd.Span;
        var message = $"The backslash of {source.AsSpan(start..end)} is doubled, as string escaping does. "
            + "Write one, or a space after the two if they break the line.";

        // Two letters may well be a product that starts a line.
        if (end - start == 3)
            log.Warn(SyntaxCodes.DoubledBackslash, message, span);
        else
            log.Error(SyntaxCodes.DoubledBackslash, message, span);
    }

    private static int EndOfLetters(string source, int index)
    {
        while (index < source.Length && char.IsAsciiLetter(source[index]))
            index++;
        return index;
    }

    private static void CheckComment(in TexToken comment, SyntaxLog log)
    {
        var before = comment.Source.AsSpan(0, comment.Start);
        var endsLine = comment.Text[1..].TrimStart(' ') is [] or ['\r' or '\n', ..];
        var endsFormula = comment.Start + comment.Length == comment.Source.Length;
        var followsNumber = (endsLine ? before.TrimEnd(' ') : before) is [.., >= '0' and <= '9'];
        if (followsNumber && (endsFormula || !endsLine))
        {
            log.Warn(
                SyntaxCodes.PercentComment,
                @"This % starts a comment, so the rest of the line is not read. Write \% for a percent sign.",
                new SourceSpan(comment.Start, 1));
        }
    }

    private static TexToken CheckControl(in TexToken token, CommandRegistry commands, SyntaxLog log)
    {
        var (source, start) = (token.Source, token.Start + token.Length - 1);
        var end = EndOfLetters(source, start + 1);

        var isSpace = token.Kind != TexTokenKind.Invalid;
        var control = Controls.IndexOf(source[start], StringComparison.Ordinal);
        var command = control < 0 || end == start + 1 || token.Text.EndsWith("\r\n")
            ? null
            : $@"\{ControlLetters[control]}{source.AsSpan((start + 1)..end)}";
        if (command is null || commands.Find(command) is null)
        {
            if (!isSpace)
                log.Error(SyntaxCodes.InvalidCharacter, DescribeInvalid(source[start]), token.Span);
            return token;
        }

        var span = SourceSpan.Between(start, end);
        var message = $"The control character U+{(int)source[start]:X4} is what string escaping left of {command}: "
            + "its backslash was lost. Double the backslashes, or use a raw string.";
        if (!isSpace || span.Length > 2)
        {
            log.Error(SyntaxCodes.LostBackslash, message, span);
            return new TexToken(TexTokenKind.Invalid, source, start, span.Length, span);
        }

        // Real white space may stand before one letter, so \ne and \to are only suspected, and only right after an operand.
        if (source.AsSpan(0, start).TrimEnd(' ') is [.., var before] && (char.IsLetterOrDigit(before) || before is ')' or '}'))
            log.Warn(SyntaxCodes.LostBackslash, message, span);
        return token;
    }

    private static string DescribeInvalid(char character) => char.IsControl(character)
        ? $"The control character U+{(int)character:X4} cannot be part of a formula. String escaping may have eaten a backslash."
        : $"U+{(int)character:X4} is not a character. The text was probably cut, or decoded with the wrong encoding.";
}
