using System.Runtime.CompilerServices;
using Algebra.Parsing;
using Algebra.Semantics.Expressions;

namespace Algebra.Rendering;

/// <summary>What the layout of one formula shares: its options, its budgets and its warnings.</summary>
internal sealed class LayoutSession(RenderOptions options, Limits limits, int sourceLength)
{
    // A few characters can ask for a delimiter of thousands of parts, so such pieces have a bound of their own.
    private const int FreeRepeats = 100_000;
    private const int MostWarnings = 100;

    private readonly long _mostNodes = (2L * limits.MaxTokens) + FreeRepeats;
    private double _repeatsLeft = (double)FreeRepeats + sourceLength;
    private List<Diagnostic>? _warnings;
    private long _equations;

    public RenderOptions Options { get; } = options;

    public OpenTypeFont Font { get; } = options.Font.Face;

    /// <summary>The items of all unfinished rows, the innermost last. One list saves an allocation for each row.</summary>
    public ScratchList<RowItem> RowItems { get; } = new(Math.Min(sourceLength, 32));

    /// <summary>The number of nodes that have been laid out.</summary>
    public int NodeCount { get; private set; }

    /// <summary>The diagnostics of an earlier stage, and then the warnings of layout.</summary>
    public IReadOnlyCollection<Diagnostic> WarningsAfter(IReadOnlyList<Diagnostic> earlier) =>
        _warnings is null ? earlier : [.. earlier, .. _warnings];

    /// <summary>Counts an equation, and gives its number. Null when equations are not numbered.</summary>
    public long? NextEquationNumber() => Options.FirstEquationNumber + _equations++;

    /// <summary>Guards the stack and the time before a node is laid out.</summary>
    public void Enter(SyntaxNode node)
    {
        if (++NodeCount > _mostNodes)
            throw LayoutErrors.TooLarge(node.Span);
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw LayoutErrors.TooDeep(node.Span);
    }

    /// <summary>Accounts for pieces that no source stands for: extenders, dashes and dots. Gives their whole number.</summary>
    public int Repeat(double count, SourceSpan span)
    {
        count = Math.Max(0, Math.Ceiling(count));
        _repeatsLeft -= count;
        return _repeatsLeft >= 0 ? (int)count : throw LayoutErrors.TooLarge(span);
    }

    public void Warn(Diagnostic warning)
    {
        _warnings ??= [];
        if (_warnings.Count < MostWarnings)
            _warnings.Add(warning);
    }
}
