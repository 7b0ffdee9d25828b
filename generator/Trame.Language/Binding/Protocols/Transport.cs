using Trame.Language.Model;

namespace Trame.Language.Binding.Protocols;

/// <summary>How a spec's requests and answers travel.</summary>
internal sealed record Transport(bool HasCustomProcedure, CarrierModel? RequestCarrier, CarrierModel? AnswerCarrier)
{
    public const string CustomProcedureOption = "custom_procedure";
    public const string RequestCarrierOption = "request_carrier";
    public const string AnswerCarrierOption = "answer_carrier";
    public const string NoSequenceInDelivery = "A delivery numbers its blocks, with 'number', and takes no sequence field.";

    public DeliveryModel? Delivery { get; init; }

    /// <summary>The settings that fill a carrier or a bid.</summary>
    public Seq<SettingModel> Addressing { get; init; }

    /// <summary>Whether a request must be a frame. It need not where a mistake may hide what carries it.</summary>
    public bool RequestsTravelAlone { get; init; }

    public bool AnswersTravelAlone { get; init; }

    /// <summary>Whether a command must give the bytes of its <c>done</c> and <c>refused</c>.</summary>
    public bool NeedsSpelledOutcomes { get; init; }

    public static string CannotTravel(string why, string option) =>
        $"{why}, and nothing carries it. Make it a frame, or say where it travels: option {option} = Frame.field;";
}
