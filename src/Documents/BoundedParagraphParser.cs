using Markdig.Parsers;
using Markdig.Syntax;

namespace Algebra.Documents;

/// <summary>
/// Leaves a very long paragraph as text. Markdig takes quadratic time to remove link definitions from the start of one.
/// </summary>
internal sealed class BoundedParagraphParser : ParagraphBlockParser
{
    private const int MaxLines = 1000;

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        if (!IsLong(block) || processor.IsBlankLine)
            return base.TryContinue(processor, block);

        block.UpdateSpanEnd(processor.Line.End);
        return BlockState.Continue;
    }

    public override bool Close(BlockProcessor processor, Block block) => IsLong(block) || base.Close(processor, block);

    private static bool IsLong(Block block) => block is ParagraphBlock { Lines.Count: > MaxLines };
}
