using Trame.Commands;
using Trame.Descriptors;

namespace Trame.Specs.Nfp99302;

/// <summary>Puts questions to one address, in one mode.</summary>
public sealed class Nfp99302Master : ICommandChannel
{
    private readonly Framing _framing;

    internal Nfp99302Master(Nfp99302Line line, string address, Mode mode)
    {
        Line = line;
        _framing = new Framing(mode, address) { ChecksParity = line.ChecksParity };
    }

    internal Nfp99302Line Line { get; }

    /// <summary>Asks any question. The reply is an answer (R5), done (R4), refused (R3), or none for a joker address.</summary>
    /// <param name="question">The question, without framing.</param>
    /// <param name="effect">Only a read is asked again after a silence.</param>
    /// <param name="cancellationToken">Abandons the exchange. The line stays usable.</param>
    /// <exception cref="ArgumentException">The question is too long, or holds what the station would take for framing.</exception>
    /// <exception cref="ExchangeException">
    /// No sound reply came. A station is silent on a question that is damaged (R1) or unknown (R2).
    /// </exception>
    public Task<Reply> AskAsync(string question, Effect effect = Effect.Write, CancellationToken cancellationToken = default) =>
        Line.Host.RunAsync(Question(question, effect), cancellationToken);

    /// <summary>Announces a download with a question and, if the station accepts, sends it the data in blocks.</summary>
    /// <returns>Done when every block was acknowledged; otherwise what the station said to the question.</returns>
    /// <exception cref="ArgumentException">
    /// The mode or the address allows no blocks, or the text holds what the station would take for framing.
    /// </exception>
    /// <exception cref="ExchangeException">No sound reply came.</exception>
    public Task<Reply> DownloadAsync(string question, string data, CancellationToken cancellationToken = default)
    {
        if (_framing.Mode == Mode.Terminal || _framing.IsJoker)
        {
            throw new ArgumentException("A download needs BASE or TEST mode, and an address without a joker.");
        }

        byte[] selection = _framing.Selection(question);
        List<byte[]> blocks = _framing.Blocks(data, Nfp99302Protocol.BlockData, isForSlave: true) ?? throw _framing.Unsendable("data");
        var download = new DownloadExchange(_framing, selection, blocks, Line.Host.Time, Line.Options) { Context = ContextOf(question) };
        return Line.Host.RunAsync(download, cancellationToken);
    }

    /// <inheritdoc/>
    public Task<Reply> ExchangeAsync(ByteString request, CommandDescriptor? command, CancellationToken cancellationToken = default) =>
        AskAsync(request.ToText(), command?.Effect ?? Effect.Write, cancellationToken);

    private Exchange Question(string question, Effect effect)
    {
        byte[] selection = _framing.Selection(question);
        bool isRepeatable = effect == Effect.Read;
        return _framing.Mode == Mode.Terminal
            ? new TerminalExchange(selection, isRepeatable, Line.Host.Time, Line.Options) { Context = ContextOf(question) }
            : new QuestionExchange(_framing, selection, isRepeatable, Line.Host.Time, Line.Options) { Context = ContextOf(question) };
    }

    private ExchangeContext ContextOf(string question) =>
        new(BuiltInProtocols.Nfp99302, ByteString.FromText(question)) { Settings = Line.Settings };
}
