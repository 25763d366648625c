namespace Algebra.Parsing;

/// <summary>One use of a command: its arguments, counted from 0, and the means to build its result.</summary>
public readonly ref struct CommandCall
{
    private readonly ref readonly TexToken _token;
    private readonly int _firstArgument, _argumentCount;
    private readonly long _argumentTokens;

    internal CommandCall(ParseContext context, in TexToken token, SourceSpan span, int firstArgument, long argumentTokens)
    {
        _token = ref token;
        (Context, Span, _argumentCount) = (context, span, context.Nodes.Count - firstArgument);
        (_firstArgument, _argumentTokens) = (firstArgument, argumentTokens);
    }

    /// <summary>The place of the command and its arguments.</summary>
    public SourceSpan Span { get; }

    /// <summary>The commands that the formula is read with.</summary>
    public CommandRegistry Commands => Context.Settings.Commands;

    /// <summary>What <see cref="Expand"/> gives.</summary>
    internal static RowNode Expanded { get; } = new(default, []);

    internal ParseContext Context { get; }

    internal ref readonly TexToken Token => ref _token;

    internal bool InText => Context.Tokens.InText;

    /// <summary>The result of a command that leaves no node.</summary>
    internal RowNode Nothing => new(Span, []);

    /// <summary>Whether an optional argument or a star was written.</summary>
    public bool Has(int index) => Argument(index) != ArgumentParser.Absent;

    /// <summary>An argument that is math, text or a delimiter. One that was left out is an empty group.</summary>
    public SyntaxNode Node(int index) =>
        Argument(index) is var node and not (ValueNode or RawNode) ? node : throw WrongKind(index);

    /// <summary>A raw argument. One that was left out is empty.</summary>
    public string Raw(int index) => Argument(index) is RawNode raw ? raw.Text : Has(index) ? throw WrongKind(index) : "";

    /// <summary>A dimension. One that was left out is zero.</summary>
    public TexLength Length(int index) => Value<TexLength>(index);

    /// <summary>A colour. One that was left out is transparent.</summary>
    public TexColor Color(int index) => Value<TexColor>(index);

    /// <summary>The place of some characters of a raw argument, or of the whole argument if a macro made it.</summary>
    public SourceSpan SpanOf(int index, int start, int length)
    {
        var (whole, text) = (Has(index) ? Argument(index).Span : Span, Raw(index));
        var first = Math.Clamp(start, 0, text.Length);
        return whole.Length == text.Length ? new(whole.Start + first, Math.Clamp(length, 0, text.Length - first)) : whole;
    }

    /// <summary>Parses LaTeX, with <c>#1</c> to <c>#9</c> standing for the parts. Errors point at the call.</summary>
    public SyntaxNode Parse(string latex, params ReadOnlySpan<SyntaxNode> parts)
    {
        ArgumentNullException.ThrowIfNull(latex);
        return ParseTemplate(LatexTokenizer.For(Context.Settings).ToTokens(latex), parts);
    }

    /// <summary>
    /// Puts LaTeX in the place of the call, as a macro does, and gives the node to return for that. Unlike in
    /// <see cref="Parse"/>, an <c>&amp;</c> or a <c>\\</c> in it reaches the environment around the call.
    /// </summary>
    public SyntaxNode Expand(string latex)
    {
        ArgumentNullException.ThrowIfNull(latex);
        if (Context.Macros.TryCount(_token.Text, Span))
            Context.Tokens.Insert(latex, Span);
        return Expanded;
    }

    /// <summary>Reports an error, by default at the whole call, and gives the node to return for it.</summary>
    public SyntaxNode Error(string code, string message, SourceSpan? span = null)
    {
        Context.Log.Error(code, message, span ?? Span);
        return Context.Invalid(Span, _token.ToString());
    }

    internal RowNode ParseTemplate(TexToken[] template, scoped ReadOnlySpan<SyntaxNode> parts) =>
        Context.Templates.Parse(template, Span, parts, _argumentTokens);

    internal SyntaxNode? Optional(int index) => Has(index) ? Argument(index) : null;

    /// <summary>The row of a text argument.</summary>
    internal RowNode Text(int index) => ((TextNode)Argument(index)).Body;

    /// <summary>An argument of kind Content or Rest, in the mode of the row that the call stands in.</summary>
    internal SyntaxNode Content(int index) => InText ? Text(index) : Argument(index);

    /// <summary>A text argument as LaTeX's boxes hold it, in the mode of the row that the call stands in.</summary>
    internal SyntaxNode Boxed(int index) => InText ? Text(index) : TextModeParser.Wrap(Text(index), @"\mbox");

    private SyntaxNode Argument(int index) => (uint)index < (uint)_argumentCount
        ? Context.Nodes[_firstArgument + index]
        : throw new ArgumentOutOfRangeException(nameof(index), $"{_token} has {_argumentCount} argument(s), counted from 0.");

    private T Value<T>(int index)
        where T : struct => Argument(index) is ValueNode<T> value ? value.Value : Has(index) ? throw WrongKind(index) : default;

    private InvalidOperationException WrongKind(int index) =>
        new($"Argument {index} of {_token} was declared with another kind.");
}
