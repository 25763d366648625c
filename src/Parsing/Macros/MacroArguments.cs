namespace Algebra.Parsing;

/// <summary>Reads the arguments of one call as unexpanded tokens, by TeX's rules.</summary>
internal readonly struct MacroArguments(ParseContext context, TexToken call)
{
    private TokenStream Tokens => context.Tokens;

    public List<TexToken>[] Read(Macro macro)
    {
        if (macro.Delimiters is [{ Count: > 0 } prefix, ..] && ReadUntil(prefix).Count > 0)
            context.Log.Error(SyntaxCodes.MissingArgument, $"{call} must be followed by {TokenStream.Spell(prefix)}.", call.Span);

        var arguments = macro.ParameterCount == 0 ? [] : new List<TexToken>[macro.ParameterCount];
        for (var i = 0; i < arguments.Length; i++)
        {
            arguments[i] = i == 0 && macro.Default is { } fallback ? ReadOptional() ?? AtCall(fallback)
                : macro.Delimiters?[i + 1] is { Count: > 0 } delimiter ? ReadUntil(delimiter)
                : ReadOne();
        }

        return arguments;
    }

    /// <summary>One token, or the tokens between a pair of braces.</summary>
    public List<TexToken> ReadOne()
    {
        switch (Tokens.PeekPastSpaces().Kind)
        {
            case TexTokenKind.BeginGroup:
                return Tokens.TakeGroup();
            case TexTokenKind.End or TexTokenKind.EndGroup:
                context.Log.MissingArgument(call);
                return [TexToken.From(TexTokenKind.Invalid, "", new SourceSpan(Tokens.Last.End, 0))];
            default:
                Tokens.SplitNumber();
                return [Tokens.Take()];
        }
    }

    /// <summary>The tokens between square brackets, or null if none come next.</summary>
    public List<TexToken>? ReadOptional()
    {
        if (!Tokens.PeekPastSpaces().Is('['))
            return null;
        Tokens.Skip();
        return ReadUntil([TexToken.From(TexTokenKind.Character, "]", default)]);
    }

    private List<TexToken> AtCall(TexToken[] tokens)
    {
        var span = call.Span;
        return Tokens.Charge(TexToken.WeightOf(tokens), span) ? [.. tokens.Select(token => token with { Span = span })] : [];
    }

    private List<TexToken> ReadUntil(List<TexToken> delimiter)
    {
        // A number may hide such a delimiter, so it is then taken one character at a time.
        var splitsNumbers = delimiter.Exists(token => token.Kind == TexTokenKind.Number || token.Is('.') || token.Is(','));
        var argument = new List<TexToken>();
        var (depth, pieces) = (0, 0);
        while (Tokens.Peek().Kind is var kind and not TexTokenKind.End && (depth > 0 || kind != TexTokenKind.EndGroup))
        {
            if (splitsNumbers && depth == 0)
                Tokens.SplitNumber();
            argument.Add(Tokens.Take());
            depth += kind switch { TexTokenKind.BeginGroup => 1, TexTokenKind.EndGroup => -1, _ => 0 };
            if (depth == 0 && ++pieces >= delimiter.Count && EndsWith(argument, delimiter))
            {
                argument.RemoveRange(argument.Count - delimiter.Count, delimiter.Count);
                var isOneGroup = pieces == delimiter.Count + 1 && argument[0].Kind == TexTokenKind.BeginGroup;
                return isOneGroup ? argument[1..^1] : argument;
            }
        }

        context.Log.Error(
            SyntaxCodes.MissingArgument, $"An argument of {call} must end with {TokenStream.Spell(delimiter)}.", call.Span);
        return argument;
    }

    private static bool EndsWith(List<TexToken> tokens, List<TexToken> end)
    {
        for (var i = 1; i <= end.Count; i++)
        {
            if (!tokens[^i].Matches(end[^i]))
                return false;
        }

        return true;
    }
}
