using System.Text.Json;

namespace Algebra.Cli;

/// <summary>Serves the batch protocol: every core answers lines, and the replies go out in the order of the requests.</summary>
internal sealed class BatchServer(List<ReadOnlyMemory<byte>> lines, Stream output)
{
    // While one line is slow, the replies after it wait in memory.
    private const int MaxWaitingBytes = 16 << 20;

    private readonly byte[]?[] _replies = new byte[lines.Count][];
    private readonly object _gate = new();
    private int _claimed, _written;
    private long _waitingBytes;

    public static void Serve(Stream input, Stream output)
    {
        var buffered = new BufferedStream(output, 1 << 16);
        foreach (var lines in new LineReader(input).ReadBlocks())
        {
            var server = new BatchServer(lines, buffered);
            if (lines.Count == 1)
                server.Work();
            else
                Parallel.For(0, Math.Min(Environment.ProcessorCount, lines.Count), _ => server.Work());
            buffered.Flush();
        }
    }

    /// <summary>The reply to a line, which is empty for a blank one.</summary>
    private static byte[] Answer(ReadOnlyMemory<byte> line)
    {
        JsonDocument? document;
        try
        {
            document = JsonLine.Parse(line);
        }
        catch (UsageException exception)
        {
            return Replies.To(() => throw exception, id: null).Line;
        }

        using (document)
        {
            return document?.RootElement is { } json
                ? Replies.To(() => RequestReader.Read(json), RequestReader.IdOf(json)).Line
                : [];
        }
    }

    private void Work()
    {
        while (Interlocked.Increment(ref _claimed) - 1 is var index && index < lines.Count)
            Deliver(index, Answer(lines[index]));
    }

    private void Deliver(int index, byte[] reply)
    {
        lock (_gate)
        {
            _replies[index] = reply;
            _waitingBytes += reply.Length;
            for (; _written < _replies.Length && _replies[_written] is { } next; _replies[_written++] = null)
            {
                output.Write(next);
                _waitingBytes -= next.Length;
            }

            Monitor.PulseAll(_gate);
            while (_waitingBytes > MaxWaitingBytes)
                Monitor.Wait(_gate);
        }
    }
}
