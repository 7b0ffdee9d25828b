using Trame.Commands;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Links;
using Trame.Specs.Nfp99302;

namespace Trame.Specs.Lcr;

internal sealed class LcrBehaviour() : BuiltInProtocol(LcrProtocol.Descriptor)
{
    public override IReadOnlyList<TypeDescriptor> Unasked => BuiltInProtocols.Nfp99302.Unasked;

    public static SimulatedStation CreateStation(Address address, Users users, TimeProvider time)
    {
        try
        {
            return new(address.Text, users.List, time);
        }
        catch (ArgumentException error)
        {
            throw new FormatException(error.Message, error);
        }
    }

    public override ICommandChannel Connect(ILink link, Settings settings, ChannelOptions options) =>
        Nfp99302Behaviour.MasterOf(link, settings, options);

    public override ISimulator CreateSimulator(Settings settings, TimeProvider time)
    {
        SimulatedStation station = CreateStation(settings.GetMessage<Address>("address"), settings.GetMessage<Users>("users"), time);
        station.Switch = settings.GetEnum<Switch>("switch");
        station.IdentificationLifetime = settings["id_lifetime"] is TimeSpan { Ticks: > 0 } lifetime ? lifetime : null;
        return station;
    }

    public override CommandDescriptor? Identify(ByteString request) =>
        Envelope.Open(request) is { } envelope ? IdentifyBare(envelope.Command) : null;

    public override TypeDescriptor? AnswerType(ByteString request)
    {
        if (IsAboutUsers(request))
        {
            return LcrDescriptors.UserTableType;
        }

        TypeDescriptor? answer = Identify(request)?.Answer;
        return answer is null || Envelope.Open(request)?.IsJoker != true
            ? answer
            : Descriptor.Types.FirstOrDefault(type => type.Name == answer.Name + "ByUser") ?? LcrDescriptors.OpenAnswerByUserType;
    }

    public override Effect? EffectOf(ByteString request)
    {
        if (Envelope.Open(request) is not { } envelope)
        {
            return EffectOfKeywords(WordsOf(request));
        }

        string[] words = WordsOf(envelope.Command);
        CommandDescriptor? command = IdentifyBare(envelope.Command);

        // X hands its parameters to another device, for which they may be any command.
        bool relays = command == LcrDescriptors.RelayCommand && words.Length > 1;
        return relays ? Effect.Destructive : command?.Effect ?? EffectOfKeywords(words.Take(1));
    }

    /// <summary>A name in an identification may be a password, whatever it looks like. So may all that CFID is given.</summary>
    public override IEnumerable<string> SecretsIn(ByteString request)
    {
        string[] words = WordsOf(request);
        bool isDirect = Identify(request) == LcrDescriptors.IdentifyCommand;
        IEnumerable<string> names = isDirect ? words.Skip(1) : Envelope.Open(request)?.Names ?? [];
        IEnumerable<string> parameters = words
            .Where(word => word.StartsWith("ID=", StringComparison.OrdinalIgnoreCase))
            .SelectMany(word => word["ID=".Length..].Split('/'));
        IEnumerable<string> passwords = words
            .Where(word => IsAboutUsers(request) && word.Contains('/', StringComparison.Ordinal))
            .Select(word => word.Split('/', 2)[1]);
        return names.Concat(parameters).Concat(passwords).Where(name => name != LcrProtocol.Everyone);
    }

    /// <summary>Whether a question has CFID in any form, also a vendor's own, so that its answer may be the table of users.</summary>
    public static bool IsAboutUsers(ByteString question) =>
        WordsOf(question).Any(word => word.StartsWith("CFID", StringComparison.OrdinalIgnoreCase));

    /// <summary>Which command a question is, once its identification has been taken off.</summary>
    public static CommandDescriptor? IdentifyBare(ByteString command) =>
        LcrProtocol.Descriptor.Commands.FirstOrDefault(candidate => candidate.Request.TryDecodeWhole(command.Span, out _).IsSuccess);

    private static string[] WordsOf(ByteString question) => question.ToText().Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>With parameters or in a case that the spec does not know, a keyword may do all that its write can.</summary>
    private static Effect? EffectOfKeywords(IEnumerable<string> words) =>
        (
            from word in words
            let bare = IdentifyBare(ByteString.FromText(word.ToUpperInvariant()))
            where bare is not null
            from command in LcrProtocol.Descriptor.Commands
            where command.Right == bare.Right || (command.Answer == bare.Answer && command.Right is null && command.Answer is not null)
            select (Effect?)command.Effect
        ).Max();
}
