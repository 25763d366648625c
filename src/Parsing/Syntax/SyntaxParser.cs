namespace Algebra.Parsing;

/// <summary>Turns LaTeX into a syntax tree.</summary>
internal static class SyntaxParser
{
    /// <summary>Parses a formula in math mode. Faults are diagnostics, never exceptions.</summary>
    public static SyntaxResult Parse(string source, SyntaxSettings settings)
    {
        var context = new ParseContext(source, settings);
        var limit = settings.Limits.MaxLength;
        if (source.Length > limit)
        {
            context.Log.StopAtLimit(
                "characters", limit, nameof(Limits.MaxLength), SourceSpan.Between(Math.Max(limit, 0), source.Length));
        }

        var isDisplay = MathDelimiters.ParseFormula(context, source);

        // No tree with an error may pass for a whole one, not even when the error left no trace in it.
        if (context.Log.IsStopped || (context.Log.HasErrors && !context.HasErrorNode))
            context.Nodes.Add(context.Missing());
        if (context.Tag is { } tag)
            context.Nodes.Add(tag);
        return new SyntaxResult(context.PopRow(0), context.Log.Diagnostics, context.Packages, isDisplay);
    }
}
