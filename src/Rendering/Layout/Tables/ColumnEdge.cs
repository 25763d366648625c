using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>What lies between two columns: padding, and within it any rules and inserted math.</summary>
internal sealed class ColumnEdge
{
    private readonly float _paddingBefore;
    private readonly float _paddingAfter;
    private readonly float _innerWidth;

    public ColumnEdge(TableNode table, int index, int count, TableSpacing spacing, LayoutContext context)
    {
        var columns = table.Layout.Columns;
        Separators = index < columns.Length ? columns[index].Before : table.Layout.After;
        for (var i = 0; i < Separators.Length; i++)
            _innerWidth += TableRules.GapBefore(Separators, i) + (context.LayoutOptional(Separators[i].Content)?.Width ?? 0);

        var isOuter = index == 0 || index == count;
        var padding = isOuter ? spacing.OuterPadding : spacing.HasPairs && index % 2 == 1 ? 0 : spacing.ColumnGap / 2;
        if (isOuter && Separators.Length > 0)
            padding = spacing.ColumnGap / 2;
        _paddingBefore = index == 0 || Separators is [{ Kind: SeparatorKind.Replacement }, ..] ? 0 : padding;
        _paddingAfter = index == count || Separators is [.., { Kind: SeparatorKind.Replacement }] ? 0 : padding;
    }

    public ImmutableArray<ColumnSeparator> Separators { get; }

    /// <summary>Where the column before it ends.</summary>
    public float Left { get; set; }

    /// <summary>Where the separators start.</summary>
    public float InnerLeft => Left + _paddingBefore;

    public float InnerRight => InnerLeft + _innerWidth;

    /// <summary>Where the column after it starts.</summary>
    public float Right => InnerRight + _paddingAfter;
}
