using System.Buffers;

namespace Algebra.Semantics.Expressions;

/// <summary>
/// A list for working data that borrows its array once it is large. A new array of that size is mapped page by page, and
/// brings on a collection of the whole heap.
/// </summary>
internal sealed class ScratchList<T>(int capacity)
{
    // The pool would hold on to a larger array for minutes.
    private const int LeastBorrowed = 1 << 10, MostBorrowed = 1 << 19;

    private T[] _items = new T[capacity];
    private List<T[]>? _borrowed;
    private int _mostUsed;

    public int Count { get; private set; }

    public ref T this[int index] => ref _items[index];

    public Span<T> From(int start) => _items.AsSpan(start, Count - start);

    public void Add(in T item)
    {
        if (Count == _items.Length)
            Grow();
        _items[Count++] = item;
    }

    /// <summary>Keeps the first items.</summary>
    public void Truncate(int count) => (_mostUsed, Count) = (Math.Max(_mostUsed, Count), count);

    /// <summary>Takes the items from a place on.</summary>
    public ImmutableArray<T> PopFrom(int start)
    {
        var items = From(start).ToArray();
        Truncate(start);
        return items.Freeze();
    }

    /// <summary>Lets go of every item, and gives back what was borrowed. No reference into the list may outlive this.</summary>
    public void Clear()
    {
        Array.Clear(_items, 0, Math.Max(_mostUsed, Count));
        (Count, _mostUsed) = (0, 0);
        if (_borrowed is null)
            return;

        foreach (var array in _borrowed)
            ArrayPool<T>.Shared.Return(array, clearArray: array != _items);
        (_items, _borrowed) = (new T[capacity], null);
    }

    // An outgrown array is not given back yet, since a reference into it may still be read.
    private void Grow()
    {
        var length = Math.Max(4, 2 * Count);
        var isBorrowed = length is >= LeastBorrowed and <= MostBorrowed;
        var larger = isBorrowed ? ArrayPool<T>.Shared.Rent(length) : new T[length];
        if (isBorrowed)
            (_borrowed ??= []).Add(larger);
        _items.CopyTo(larger, 0);
        _items = larger;
    }
}
