using System.Runtime.InteropServices;

namespace Algebra.Semantics.Expressions;

internal static class ArrayExtensions
{
    /// <summary>Wraps an array without copying it. The caller must not write to it again.</summary>
    public static ImmutableArray<T> Freeze<T>(this T[] items) => ImmutableCollectionsMarshal.AsImmutableArray(items);

    public static ReadOnlySpan<T> AsSpan<T>(this List<T> items) => CollectionsMarshal.AsSpan(items);
}
