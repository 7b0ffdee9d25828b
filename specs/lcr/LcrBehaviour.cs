using Trame.Commands;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Links;
using Trame.Specs.Nfp99302;

namespace Trame.Specs.Lcr;

internal sealed class LcrBehaviour() : BuiltInProtocol(LcrProtocol.Descriptor)
{
    private const string IdParameter = "ID=";
    private const string PresetField = "preset";

    public override IReadOnlyList<TypeDescriptor> Unasked => BuiltInProtocols.Nfp99302.Unasked;

    public static SimulatedStation CreateStation(Address address, Users users, TimeProvider time)
    {
        try
        {
            return new SimulatedStation(address.Text, users.List, time);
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
        station.ConfigureFirstUsers();
        station.Switch = settings.GetEnum<Switch>("switch");

        // A lifetime of zero is one without end.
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
        bool isForEveryone = Envelope.Open(request) is { IsJoker: true };
        if (answer is null || !isForEveryone)
        {
            return answer;
        }

        // The spec names the joker's form of an answer after the plain one.
        return Descriptor.Types.FirstOrDefault(type => type.Name == $"{answer.Name}ByUser") ?? LcrDescriptors.OpenAnswerByUserType;
    }

    public override Effect? EffectOf(ByteString request)
    {
        if (Envelope.Open(request) is not { } envelope)
        {
            string[] all = WordsOf(request);
            return all.Any(IsPreset) && EffectOfKeywords(all) > Effect.Read ? Effect.Destructive : EffectOfKeywords(all);
        }

        string[] words = WordsOf(envelope.Command);
        if (WritesAPreset(words))
        {
            return Effect.Destructive;
        }

        CommandDescriptor? command = IdentifyBare(envelope.Command);

        // X hands its parameters to another device, for which they may be any command.
        if (command == LcrDescriptors.RelayCommand && words.Length > 1)
        {
            return Effect.Destructive;
        }

        return command?.Effect ?? EffectOfKeywords(words.Take(1));
    }

    /// <summary>A name in an identification may be a password, whatever it looks like. So may all that CFID is given.</summary>
    public override IEnumerable<string> SecretsIn(ByteString request)
    {
        string[] words = WordsOf(request);
        bool isDirect = Identify(request) == LcrDescriptors.IdentifyCommand;
        IEnumerable<string> names = isDirect ? words.Skip(1) : NamesInEnvelope(request);

        // A question that the spec cannot take apart may still have an identification among its words.
        IEnumerable<string> parameters = words.SelectMany(NamesInParameter);
        IEnumerable<string> passwords = IsAboutUsers(request) ? words.Select(PasswordOfUser).OfType<string>() : [];
        return names.Concat(parameters).Concat(passwords).Where(name => name != LcrProtocol.Everyone);
    }

    /// <summary>Whether a question has CFID in any form, also a vendor's own, so that its answer may be the table of users.</summary>
    public static bool IsAboutUsers(ByteString question) =>
        WordsOf(question).Any(word => word.StartsWith("CFID", StringComparison.OrdinalIgnoreCase));

    /// <summary>Which command a question is, once its identification has been taken off.</summary>
    public static CommandDescriptor? IdentifyBare(ByteString command) =>
        LcrProtocol.Descriptor.Commands.FirstOrDefault(candidate => candidate.Request.TryDecodeWhole(command.Span, out _).IsSuccess);

    private static string[] WordsOf(ByteString question) => question.ToText().Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);

    private static IReadOnlyList<string> NamesInEnvelope(ByteString question) => Envelope.Open(question)?.Names ?? [];

    private static string[] NamesInParameter(string word) =>
        word.StartsWith(IdParameter, StringComparison.OrdinalIgnoreCase) ? word[IdParameter.Length..].Split('/') : [];

    private static string? PasswordOfUser(string word) => word.Split('/', count: 2) is [_, string password] ? password : null;

    private static bool IsPreset(string word) => word is "S" or "s" or "Z" or "z";

    /// <summary>A lone S or Z replaces a whole configuration, in whatever case a station reads it.</summary>
    private static bool WritesAPreset(string[] words)
    {
        bool endsWithPreset = words is [_, .., string last] && IsPreset(last);
        return endsWithPreset && CommandOfKeyword(string.Join(' ', words[..^1])) is { Right.AllowsJoker: true };
    }

    /// <summary>With parameters or in a case that the spec does not know, a keyword may do all that its write can.</summary>
    private static Effect? EffectOfKeywords(IEnumerable<string> words)
    {
        IEnumerable<CommandDescriptor> named = words.Select(CommandOfKeyword).OfType<CommandDescriptor>();
        IEnumerable<CommandDescriptor> related = named.SelectMany(CommandsOnSameResource).Where(command => !TakesAPreset(command));
        return related.Max(command => (Effect?)command.Effect);
    }

    private static bool TakesAPreset(CommandDescriptor command) => command.Request.Fields.Any(field => field.Name == PresetField);

    private static CommandDescriptor? CommandOfKeyword(string word) => IdentifyBare(ByteString.FromText(word.ToUpperInvariant()));

    private static IEnumerable<CommandDescriptor> CommandsOnSameResource(CommandDescriptor bare)
    {
        // A command that needs no right is tied to its read by the answer that they share.
        bool SharesAnswer(CommandDescriptor command) => command is { Right: null, Answer: not null } && command.Answer == bare.Answer;

        return LcrProtocol.Descriptor.Commands.Where(command => command.Right == bare.Right || SharesAnswer(command));
    }
}
