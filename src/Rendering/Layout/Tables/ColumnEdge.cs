using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>What lies between two columns: padding, and within it any rules and inserted math.</summary>
internal sealed class ColumnEdge
{
    private readonly float paddingBefore;
    private readonly float paddingAfter;
    private readonly float innerWidth;

    public ColumnEdge(TableNode table, int index, int count, TableSpacing spacing, LayoutContext context)
    {
        var columns = table.Layout.Columns;
        Separators = index < columns.Length ? columns[index].Before : table.Layout.After;
        for (var i = 0; i < Separators.Length; i++)
            innerWidth += TableRules.GapBefore(Separators, i) + (context.LayoutOptional(Separators[i].Content)?.Width ?? 0);

        var isOuter = index == 0 || index == count;
        var padding = isOuter ? spacing.OuterPadding : spacing.HasPairs && index % 2 == 1 ? 0 : spacing.ColumnGap / 2;
        if (isOuter && Separators.Length > 0)
            padding = spacing.ColumnGap / 2;
        paddingBefore = index == 0 || Separators is [{ Kind: SeparatorKind.Replacement }, ..] ? 0 : padding;
        paddingAfter = index == count || Separators is [.., { Kind: SeparatorKind.Replacement }] ? 0 : padding;
    }

    public ImmutableArray<ColumnSeparator> Separators { get; }

    /// <summary>Where the column before it ends.</summary>
    public float Left { get; set; }

    /// <summary>Where the separators start.</summary>
    public float InnerLeft => Left + paddingBefore;

    public float InnerRight => InnerLeft + innerWidth;

    /// <summary>Where the column after it starts.</summary>
    public float Right => InnerRight + paddingAfter;
}
