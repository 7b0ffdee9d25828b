using System.Runtime.CompilerServices;
using Trame.Commands;
using Trame.Descriptors;
using Trame.Links;

namespace Trame.Specs.Comidx;

/// <summary>The host's end of a line that one or more indicators share. Calls that overlap take turns.</summary>
/// <param name="link">The link. The caller keeps it, and closes it.</param>
/// <param name="options">Other time-outs than the standard's, and a listener for deviations.</param>
public sealed class ComidxLine(ILink link, ChannelOptions? options = null)
{
    // What an indicator owes is a fact of the line, which several of these objects may share.
    private static readonly ConditionalWeakTable<ILink, OwedAnswers> OwedByLink = [];

    private readonly HostLine _line = new(link);
    private readonly ChannelOptions _options = options ?? new ChannelOptions();
    private readonly OwedAnswers _owed = OwedByLink.GetOrCreateValue(link);

    /// <summary>The client for one indicator.</summary>
    /// <exception cref="EncodeException">The number is not 0 to 9.</exception>
    public ComidxClient Station(int number) => new(new Channel(this, new Bid(number).Encode()));

    private sealed class Channel(ComidxLine line, byte[] bid) : ICommandChannel
    {
        public Task<Reply> ExchangeAsync(ByteString request, CommandDescriptor? command, CancellationToken cancellationToken = default)
        {
            byte[] block = new Block(request.ToText()).Encode();
            var exchange = new HostExchange(bid, block, command, line._owed, line._line.Time, line._options)
            {
                Context = new ExchangeContext(BuiltInProtocols.Comidx, request),
            };
            return line._line.RunAsync(exchange, cancellationToken);
        }
    }
}
