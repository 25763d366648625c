namespace Algebra.Parsing;

/// <summary>Says what is wrong with a token that has no meaning where it stands.</summary>
internal static class StrayTokens
{
    private const int MaxShownLength = 60;

    /// <summary>Reports a token that has been taken, and gives the node for it.</summary>
    public static ErrorNode Refuse(ParseContext context, in TexToken token) => token switch
    {
        { Kind: TexTokenKind.Invalid } => RefuseInvalid(context, token),
        { Kind: TexTokenKind.Command, Command: null } =>
            context.Refuse(SyntaxCodes.UnknownCommand, DescribeUnknown(context, token), token),
        { Kind: TexTokenKind.BeginEnvironment, Length: 0 } =>
            context.Refuse(SyntaxCodes.UnknownEnvironment, @"\begin needs a name, as in \begin{pmatrix}.", token),
        { Kind: TexTokenKind.BeginEnvironment } => context.Refuse(
            SyntaxCodes.UnknownEnvironment, $"Unknown environment {Shown(token)}.{Suggestion(context, token)}", token),
        _ => RefuseMisplaced(context, token),
    };

    private static ErrorNode RefuseInvalid(ParseContext context, in TexToken token)
    {
        // An invalid character of the source has its error already, but one in a stored macro has none.
        if (!context.Log.HasErrors)
            context.Log.Error(SyntaxCodes.InvalidCharacter, "This expands to a control character or a broken one.", token.Span);
        return context.Invalid(token.Span, token.Length == 0 ? "" : string.Concat("?", token.Text[1..]));
    }

    private static ErrorNode RefuseMisplaced(ParseContext context, in TexToken token)
    {
        var message = (token.Kind, token.Role) switch
        {
            (TexTokenKind.EndGroup, _) => @"This } closes nothing. Remove it, or write \} for a brace.",
            (TexTokenKind.Alignment, _) when StartsEntity(token) => "This is an HTML entity. Decode the text before it is read.",
            (TexTokenKind.Alignment, _) => @"& separates the cells of an environment such as aligned. Write \& for an ampersand.",
            (TexTokenKind.Parameter, _) => @"# marks an argument in the body of a macro. Write \# for a number sign.",
            (TexTokenKind.EndEnvironment, _) => $@"{token} has no \begin{{{Shown(token)}}} before it.",
            (_, CommandRole.Right or CommandRole.Middle) =>
                $@"{token} has no \left before it in its group. \left. is an invisible one.",
            (_, CommandRole.OpenMath) => $"{token} starts a formula, but this is inside one.",
            (_, CommandRole.CloseMath) => $"{token} ends a formula that was never started.",
            (_, CommandRole.Infix) when !context.Tokens.InText => $"A group can hold one fraction such as {token}. Add braces.",
            (_, CommandRole.TableRule) => $"{token} belongs at the start of a row of a table.",
            (_, CommandRole.TableSpan) => $"{token} belongs at the start of a cell of a table.",
            _ => $"{token} can only be used in math, not in text.",
        };
        return context.Refuse(SyntaxCodes.Misplaced, message, token);
    }

    private static bool StartsEntity(in TexToken ampersand) =>
        ampersand.Source.AsSpan(ampersand.Start) is var text
        && text[..Math.Min(text.Length, "&nbsp;".Length)].IndexOf(';') is > 0 and var end
        && text[1..end] is "lt" or "gt" or "amp" or "nbsp";

    private static string DescribeUnknown(ParseContext context, in TexToken token) => token.Length == 1
        ? @"This backslash has no command after it. Write \backslash for the sign itself."
        : $"Unknown command {Shown(token)}.{Suggestion(context, token)}";

    private static string Suggestion(ParseContext context, in TexToken token) =>
        Suggestions.For(token.Text, context.Settings.Commands, context.Macros.Table.Names) is { } name
            ? $" Did you mean {name}?"
            : "";

    private static string Shown(in TexToken token) =>
        token.Length <= MaxShownLength ? token.Text.ToString() : string.Concat(token.Text[..MaxShownLength], "…");
}
