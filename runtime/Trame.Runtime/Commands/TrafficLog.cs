using Trame.Descriptors;
using Trame.Privacy;

namespace Trame.Commands;

/// <summary>Keeps the bytes of an exchange for whoever wants to see them, and tells of them with secrets masked.</summary>
internal sealed class TrafficLog
{
    /// <summary>The most that is kept of one exchange, so that a device that babbles cannot fill the memory.</summary>
    private const int MostBytes = 256 * 1024;

    private readonly List<Entry> _entries = [];
    private readonly Dictionary<ProtocolDescriptor, Secrets> _secrets = [];
    private bool _isWanted;
    private bool _isOwedSecret;
    private int _kept;

    public void Start(Exchange exchange)
    {
        _entries.Clear();
        _isWanted = exchange.Options.OnTraffic is not null;
        _kept = 0;
    }

    public void Add(Sender from, ReadOnlySpan<byte> bytes, TimeProvider time)
    {
        if (!_isWanted || bytes.IsEmpty || _kept >= MostBytes)
        {
            return;
        }

        // How a device's bytes are split into reads means nothing.
        if (from == Sender.Host || _entries is not [.., { From: Sender.Device }])
        {
            _entries.Add(new Entry(from, time.GetUtcNow(), Bytes: []));
        }

        _entries[^1].Bytes.AddRange(bytes);
        _kept += bytes.Length;
    }

    public void Publish(Exchange exchange)
    {
        if (exchange.Options.OnTraffic is not { } listener)
        {
            return;
        }

        IEnumerable<string> texts = exchange.Context is { } context
            ? Redacted(context, exchange.Result)
            : _entries.Select(entry => Placeholders.Write([.. entry.Bytes], holes: []));
        foreach ((Entry entry, string text) in _entries.Zip(texts))
        {
            listener(new Traffic(entry.From, entry.Time, text));
        }
    }

    private IReadOnlyList<string> Redacted(ExchangeContext context, Reply? reply)
    {
        Protocol protocol = context.Protocol;
        if (!_secrets.TryGetValue(protocol.Descriptor, out Secrets? secrets))
        {
            secrets = new Secrets(protocol.Descriptor);
            _secrets[protocol.Descriptor] = secrets;
        }

        if (context.Settings is { } settings)
        {
            secrets.Add(settings);
        }

        secrets.Learn(protocol.SecretsIn(context.Request));
        bool isUnread = Answers.Learn(protocol, context.Request, reply, secrets);

        // What comes before the request may be the late answer to another, whose blocks only its own exchange could read.
        bool mayBeLateSecret = protocol.Descriptor.HasCustomProcedure && _isOwedSecret;
        _isOwedSecret = reply is null && isUnread;

        Passage ToPassage(Entry entry, int index)
        {
            bool isWithheld = entry.From == Sender.Device && (isUnread || (index == 0 && mayBeLateSecret));
            return new Passage(entry.From, entry.Bytes.ToArray(), isWithheld);
        }

        return new Redactor(protocol, secrets).Render([.. _entries.Select(ToPassage)]);
    }

    private sealed record Entry(Sender From, DateTimeOffset Time, List<byte> Bytes);
}
