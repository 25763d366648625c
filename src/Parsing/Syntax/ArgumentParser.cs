namespace Algebra.Parsing;

/// <summary>An argument that is a value and no formula. It lives only while its command is built.</summary>
internal sealed class ValueNode<T>(SourceSpan span, T value) : ValueNode(span)
    where T : notnull
{
    public T Value { get; } = value;

    public override string Text => Value.ToString()!;
}

/// <inheritdoc cref="ValueNode{T}"/>
internal abstract class ValueNode(SourceSpan span) : SyntaxNode(span)
{
    /// <summary>The value as it can be written in braces.</summary>
    public abstract string Text { get; }
}

/// <summary>Reads the typed arguments of one command.</summary>
internal readonly struct ArgumentParser(ParseContext context, TexToken owner)
{
    /// <summary>Stands for an optional argument or a star that was left out.</summary>
    public static readonly RowNode Absent = new(default, [], isBraced: true);

    private TokenStream Tokens => context.Tokens;

    public static SyntaxNode AsWritten(SyntaxNode argument) =>
        argument is ValueNode value ? new RawNode(value.Span, value.Text) : argument;

    /// <summary>Reads one argument.</summary>
    /// <param name="kind">Its kind.</param>
    /// <param name="ownerIsArgument">
    /// Whether the command is itself an unbraced argument, like the <c>\rm</c> of <c>x_\rm e</c>.
    /// </param>
    public SyntaxNode Parse(ArgumentKind kind, bool ownerIsArgument = false) => kind switch
    {
        ArgumentKind.Math => ParseMath(),
        ArgumentKind.Text => TextModeParser.Wrap(context.Text.ParseArgument(owner)),
        ArgumentKind.Content => Parse(Tokens.InText ? ArgumentKind.Text : ArgumentKind.Math),
        ArgumentKind.Raw => ParseRaw(),
        ArgumentKind.Length => ParseLength(),
        ArgumentKind.Color => ParseColor(),
        ArgumentKind.Delimiter => DelimiterCommands.ParseDelimiter(context, owner),
        ArgumentKind.Rest => ParseRest(ownerIsArgument),
        ArgumentKind.Star => context.Macros.PeekPastSpaces().Is('*') ? new RawNode(Tokens.Take().Span, "*") : Absent,
        _ => context.Macros.PeekPastSpaces().Is('[') ? ParseOptional(kind & ~ArgumentKind.Optional) : Absent,
    };

    /// <summary>
    /// Takes a short <c>[…]</c> that is next, if its text passes a test. A row of a table may well start with a bracket, so
    /// after <c>\\</c> or <c>\begin{aligned}</c> any other is left to be math.
    /// </summary>
    public string? TakeBracketIf(Func<string, bool> accepts)
    {
        const int MaxTokens = 24;
        if (!Tokens.Peek().Is('['))
            return null;

        List<TexToken> taken = [Tokens.Take()];
        while (taken.Count < MaxTokens && !taken[^1].Is(']') && Tokens.Peek().Kind != TexTokenKind.End)
            taken.Add(Tokens.Take());
        if (taken[^1].Is(']') && TokenStream.Spell(taken[1..^1]).Trim() is var text && accepts(text))
            return text;

        Tokens.PutBack(taken);
        return null;
    }

    /// <summary>Takes the <c>[2pt]</c> after <c>\\</c>, if there is one.</summary>
    public TexLength? TakeGap() =>
        TakeBracketIf(text => LengthGrammar.Parse(text) is not null) is { } gap ? ToLength(gap, Tokens.Last).Value : null;

    /// <summary>Reads a length from its text. After an error it is zero.</summary>
    public ValueNode<TexLength> ToLength(string text, SourceSpan span)
    {
        var length = LengthGrammar.Parse(text);
        var fault = length is null ? $"{owner} needs a number and a unit, such as 2pt, 0.5em or 3mu."
            : Math.Abs(length.Value.ToEm()) > LengthGrammar.MaxEms ? "This length is too large. TeX's largest is 16383pt."
            : null;
        if (fault is not null)
            context.Log.Error(SyntaxCodes.InvalidLength, fault, span);
        return new(span, fault is null ? length!.Value : default);
    }

    /// <summary>Reads a colour from its model, which may be empty, and its text. After an error it is black.</summary>
    public ValueNode<TexColor> ToColor(string model, string text, SourceSpan span)
    {
        var color = ColorGrammar.Parse(model, string.Concat(text.Split()), context.Colors);
        if (color is null && text.Length > 0)
            context.Log.Error(
                SyntaxCodes.InvalidColor, $"{owner} needs a colour, such as {{red}}, {{#FF0000}} or [rgb]{{1,0,0}}.", span);
        else if (color is null)
            context.Log.MissingArgument(owner);
        return new(span, color ?? new TexColor(0, 0, 0));
    }

    private SyntaxNode ParseMath()
    {
        var wasInText = Tokens.InText;
        Tokens.InText = false;
        var argument = context.Math.ParseArgument(owner);
        Tokens.InText = wasInText;
        return argument;
    }

    private SyntaxNode ParseRest(bool ownerIsArgument)
    {
        if (ownerIsArgument)
            return Tokens.InText ? Parse(ArgumentKind.Text) : TemplateParser.AsRow(ParseMath());

        // A switch ends at \over, which divides its whole group. The body of an environment is a group of its own.
        var divider = owner.Kind == TexTokenKind.BeginEnvironment ? Closers.None : Closers.Infix;
        var (outer, mark) = (context.Awaited, context.Nodes.Count);
        context.ParseItems(outer with { Closers = outer.Closers | divider });
        var row = context.PopRow(mark);
        return Tokens.InText ? TextModeParser.Wrap(row) : row;
    }

    private RawNode ParseRaw()
    {
        if (Tokens.PeekPastSpaces().Kind == TexTokenKind.BeginGroup)
            return Tokens.TakeRawGroup();

        var token = new MacroArguments(context, owner).ReadOne()[0];
        if (token.IsCommand(@"\"))
            StrayTokens.Refuse(context, token);
        return new RawNode(token.Span, token.ToString());
    }

    private ValueNode<TexLength> ParseLength()
    {
        var first = context.Macros.PeekPastSpaces();
        var text = first.Kind == TexTokenKind.BeginGroup ? context.Macros.ReadWord(owner) : LengthGrammar.TakeUnbraced(context);
        return ToLength(text, text.Length == 0 ? owner.Span : first.Span.Cover(Tokens.Last));
    }

    private ValueNode<TexColor> ParseColor()
    {
        var start = Tokens.PeekPastSpaces().Span;
        var model = ReadBracketText() ?? "";
        var text = context.Macros.ReadWord(owner);
        return ToColor(model, text, start.Cover(Tokens.Last));
    }

    private string? ReadBracketText() => new MacroArguments(context, owner).ReadOptional() is { } written
        ? TokenStream.Spell(context.Macros.ExpandFully(written)).Trim()
        : null;

    private SyntaxNode ParseOptional(ArgumentKind kind)
    {
        if ((kind & ArgumentKind.Content) != 0)
            return ParseBracketedRow(kind == ArgumentKind.Content ? Tokens.InText : kind == ArgumentKind.Text);

        var start = Tokens.Peek().Span;
        var text = kind == ArgumentKind.Raw
            ? TokenStream.Spell(new MacroArguments(context, owner).ReadOptional()!)
            : ReadBracketText()!;
        var span = start.Cover(Tokens.Last);
        return kind switch
        {
            ArgumentKind.Length => ToLength(text, span),
            ArgumentKind.Color => ToColor("", text, span),
            _ => new RawNode(span, text),
        };
    }

    private SyntaxNode ParseBracketedRow(bool isText)
    {
        var (open, mark, wasInText) = (Tokens.Take().Span, context.Nodes.Count, Tokens.InText);
        Tokens.InText = isText;
        context.ParseScope(context.Awaited.Inside(Closers.None, ']'));
        Tokens.InText = wasInText;
        context.Close(Tokens.Peek().Is(']'), "[", "]", open);
        var row = new RowNode(open.Cover(Tokens.Last), context.PopItems(mark), isBraced: true);
        return isText ? TextModeParser.Wrap(row) : row;
    }
}
