using System.Drawing;
using Algebra.Formatters;
using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>The command that marked a <see cref="DisplayRegion"/>.</summary>
public enum RegionKind
{
    /// <summary><c>\href</c> or <c>\url</c>. The value is the address.</summary>
    Link,

    /// <summary><c>\class</c> or <c>\htmlClass</c>.</summary>
    Class,

    /// <summary><c>\cssId</c> or <c>\htmlId</c>.</summary>
    Id,

    /// <summary><c>\htmlStyle</c>. The value is CSS.</summary>
    Style,

    /// <summary><c>\htmlData</c>. The value is a list such as <c>row=1, column=2</c>.</summary>
    Data,
}

/// <summary>
/// A part of a trusted formula that has a link, a class or an id. A part broken over lines has a region on each.
/// </summary>
/// <param name="Kind">What marked it.</param>
/// <param name="Value">The command's argument, unescaped.</param>
/// <param name="Bounds">The part's box, in em.</param>
/// <param name="Span">The command and its arguments in the source.</param>
/// <param name="FirstItem">The index of the part's first item in <see cref="DisplayList.Items"/>.</param>
/// <param name="ItemCount">The number of its items.</param>
public sealed record DisplayRegion(
    RegionKind Kind, string Value, RectangleF Bounds, SourceSpan Span, int FirstItem, int ItemCount)
{
    /// <summary>Whether a value may go into a page. No region that fails this reaches a caller or a writer.</summary>
    internal static bool IsSafe(RegionKind kind, string value) => kind switch
    {
        RegionKind.Link => SafeMarkup.IsSafeLink(value),
        RegionKind.Style => SafeMarkup.IsSafeStyle(value),
        _ => true,
    };

    internal static RegionKind KindOf(MarkupKind kind) => kind switch
    {
        MarkupKind.Link => RegionKind.Link,
        MarkupKind.Class => RegionKind.Class,
        MarkupKind.Id => RegionKind.Id,
        MarkupKind.Style => RegionKind.Style,
        _ => RegionKind.Data,
    };
}
