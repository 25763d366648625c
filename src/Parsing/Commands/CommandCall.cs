namespace Algebra.Parsing;

/// <summary>One use of a command: its arguments, and the means to build its result.</summary>
public readonly ref struct CommandCall
{
    /// <summary>The place of the command and its arguments.</summary>
    public SourceSpan Span => throw new NotImplementedException();

    /// <summary>Whether an optional argument or a star was written.</summary>
    public bool Has(int index) => throw new NotImplementedException();

    /// <summary>An argument that is math, text or a delimiter.</summary>
    public SyntaxNode Node(int index) => throw new NotImplementedException();

    /// <summary>A raw argument.</summary>
    public string Raw(int index) => throw new NotImplementedException();

    /// <summary>A dimension.</summary>
    public TexLength Length(int index) => throw new NotImplementedException();

    /// <summary>A colour.</summary>
    public TexColor Color(int index) => throw new NotImplementedException();

    /// <summary>The place of some characters of a raw argument.</summary>
    public SourceSpan SpanOf(int index, int start, int length) => throw new NotImplementedException();

    /// <summary>Parses LaTeX as math, with <c>#1</c> to <c>#9</c> standing for the parts. Errors point at the call.</summary>
    public SyntaxNode Parse(string latex, params ReadOnlySpan<SyntaxNode> parts) => throw new NotImplementedException();

    /// <summary>Reports an error, by default at the whole call, and gives the node to return for it.</summary>
    public SyntaxNode Error(string code, string message, SourceSpan? span = null) => throw new NotImplementedException();
}
