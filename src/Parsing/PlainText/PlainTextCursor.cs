using System.Runtime.CompilerServices;
using Algebra.Semantics;

namespace Algebra.Parsing;

internal readonly record struct PlainToken(PlainTokenKind Kind, string Text, SourceSpan Span);

/// <summary>The place in plain text that is being read. After the first error it seems to be at the end.</summary>
internal sealed class PlainTextCursor(string text, ReaderSettings settings)
{
    /// <summary>One level of the text can add this many levels to the tree before its depth is checked again.</summary>
    private const int DepthMargin = 32;

    private readonly PlainToken[] _tokens = [.. new PlainTextTokenizer(settings.DecimalComma).Split(text)
        .Select(token =>
            new PlainToken(token.Kind, Normalized(token.ToStringValue()), new(token.Position.Absolute, token.Span.Length)))];

    private int _position, _nesting;

    public ReaderSettings Settings => settings;

    public SyntaxLog Log { get; } = new();

    /// <summary>The undeclared names that the formula has so far called.</summary>
    public HashSet<string> Called { get; } = new(StringComparer.Ordinal);

    /// <summary>Whether a bar after an operand closes something, rather than opening a factor.</summary>
    public bool BarCloses { get; set; }

    public PlainToken Next => Peek(0);

    public PlainToken Previous => _position > 0 ? _tokens[_position - 1] : default;

    private Dictionary<string, SourceSpan> LastUses => field ??=
        Enumerable.Reverse(_tokens).DistinctBy(token => token.Text)
            .ToDictionary(token => token.Text, token => token.Span, StringComparer.Ordinal);

    public PlainToken Peek(int offset) => _position + offset < _tokens.Length && !Log.HasErrors
        ? _tokens[_position + offset]
        : new PlainToken(PlainTokenKind.End, "", new SourceSpan(text.Length, 0));

    public PlainToken Take()
    {
        var next = Next;
        _position += next.Kind == PlainTokenKind.End ? 0 : 1;
        return next;
    }

    public bool TryTake(string sign) => Next.Text == sign && Take().Kind != PlainTokenKind.End;

    public SourceSpan From(SourceSpan start) => SourceSpan.Between(start.Start, Previous.Span.End);

    /// <summary>Whether a word of the text stands there for the last time.</summary>
    public bool IsLastUse(PlainToken word) => LastUses[word.Text] == word.Span;

    public Placeholder Error(string code, string message, SourceSpan span)
    {
        if (!Log.HasErrors)
            Log.Error(code, message, span);
        return new Placeholder { Span = span };
    }

    public Placeholder Unexpected() => Next switch
    {
        { Kind: PlainTokenKind.End } => Error(ReaderCodes.MissingOperand, "The formula ends where a value is due.", Next.Span),
        { Text: "\\" } => Error(ReaderCodes.Unexpected, "Plain text has no commands. Read LaTeX with Parse.", Next.Span),
        _ => Error(ReaderCodes.Unexpected, $"{Next.Text} cannot stand here.", Next.Span),
    };

    public void Close(PlainToken open, string close)
    {
        if (Next.Kind == PlainTokenKind.End)
            Error(ReaderCodes.UnclosedBracket, $"This {open.Text} is never closed. Add {close}.", open.Span);
        else if (!TryTake(close))
            Unexpected();
    }

    /// <summary>Reads one level further in.</summary>
    public Expr Nested(Func<PlainTextCursor, Expr> read)
    {
        if (_nesting >= settings.Limits.MaxNesting || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            return TooDeep(Next.Span);

        _nesting++;
        var inner = read(this);
        _nesting--;
        return Bounded(inner);
    }

    /// <summary>Stops a tree that grows without brackets, as that of a/b/c/… does.</summary>
    public Expr Bounded(Expr tree) => tree.Depth < Expr.MaxDepth - DepthMargin ? tree : TooDeep(Previous.Span);

    private static string Normalized(string token) => token switch
    {
        "**" => "^",
        "×" or "·" or "⋅" => "*",
        "÷" => "/",
        "−" or "–" => "-",
        "==" => "=",
        "≠" or "<>" => "!=",
        "≤" => "<=",
        "≥" => ">=",
        "->" => "→",
        "in" => "∈",
        "∞" => "Infinity",
        "√" => "sqrt",
        _ => token,
    };

    private Placeholder TooDeep(SourceSpan span)
    {
        if (!Log.HasErrors)
            Log.StopAtLimit("levels of nesting", settings.Limits.MaxNesting, nameof(Limits.MaxNesting), span);
        return new Placeholder { Span = span };
    }
}
